// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFunctions.H"
#include "caseFiles.H"
#include "controlsCompat.H"
#include "functionObject.H"
#include "OFstream.H"
#include "OSspecific.H"
#include "wallPolyPatch.H"

#include <map>

namespace Foam
{
namespace mhd
{

namespace
{

using functionMaker =
    autoPtr<functionObject> (*)(const word&, const Time&, const dictionary&);

//- What the two lines' function objects have in common
class regionFunction : public functionObject
{
public:
    regionFunction(const word& name, const Time& time, const dictionary& dict)
#ifdef OPENFOAM
        : functionObject(name),
#else
        : functionObject(name, time, dict),
#endif
          mesh_(time.lookupObject<fvMesh>(
              dict.lookupOrDefault<word>("region", fvMesh::defaultRegion)))
    {
    }

#ifndef OPENFOAM
    wordList fields() const override
    {
        return wordList();
    }
#endif

protected:
    const fvMesh& mesh_;
};

std::map<word, functionMaker>& stockMakers()
{
    static std::map<word, functionMaker> makers;
    return makers;
}

class withDensity : public regionFunction
{
public:
    withDensity(const word& name, const Time& time, const dictionary& dict)
        : regionFunction(name, time, dict),
          type_(dict.lookup("type")),
          entries_(withField(dict)),
          stock_(stockMakers().at(type_)(name, time, entries_))
    {
    }

    const word& type() const override { return type_; }

    bool read(const dictionary& dict) override
    {
        entries_ = withField(dict);
        return stock_->read(entries_);
    }

    bool execute() override
    {
        // Foundation checks the dimensions of the last result.
        if (type_ == "wallShearStress"
            && mesh_.foundObject<volVectorField>(type_))
        {
            mesh_.lookupObjectRef<volVectorField>(type_).dimensions().reset(
                dimensionsOf::pressure / dimensionsOf::density);
        }
        const bool done = stock_->execute();
        if (type_ == "wallShearStress")
        {
            auto& stress = mesh_.lookupObjectRef<volVectorField>(type_);
            const auto& rho = mesh_.lookupObject<volScalarField>("rho");
            stress.dimensions().reset(dimensionsOf::pressure);
            forAll(stress.boundaryField(), patchi)
            {
                vectorField& values = stress.boundaryFieldRef()[patchi];
                values *= rho.boundaryField()[patchi];
            }
        }
        return done;
    }

    bool write() override { return stock_->write(); }
    bool end() override { return stock_->end(); }

private:
    static dictionary withField(dictionary dict)
    {
        if (dict.lookupOrDefault<word>("rho", "rho") != "rho")
        {
            dict.set("rho", word("rho"));
        }
        return dict;
    }

    const word type_;
    dictionary entries_;
    autoPtr<functionObject> stock_;
};

compat::wallHeat& heatOfWalls()
{
    static compat::wallHeat source;
    return source;
}

//- Writes the field, and the least, the most and the sum for each patch
class wallHeatFlux : public regionFunction
{
public:
    wallHeatFlux(const word& name, const Time& time, const dictionary& dict)
        : regionFunction(name, time, dict),
          flux_(
              timeFile(mesh_, "wallHeatFlux"), mesh_,
              dimensionedScalar("zero", dimensionsOf::heatFlux, 0))
    {
        if (!heatOfWalls())
        {
            refuse("it needs a temperature that is solved");
        }
        const labelHashSet named(mesh_.boundaryMesh().patchSet(
            dict.lookupOrDefault<List<wordRe>>("patches", List<wordRe>())));
        for (const polyPatch& patch : mesh_.boundaryMesh())
        {
            if (isA<wallPolyPatch>(patch)
                && (named.empty() || named.found(patch.index())))
            {
                patches_.append(patch.index());
            }
        }
    }

    const word& type() const override { return flux_.name(); }

    bool execute() override
    {
        for (const label patchi : patches_)
        {
            flux_.boundaryFieldRef()[patchi]
                == heatOfWalls()(mesh_.boundary()[patchi]);
        }
        return true;
    }

    bool write() override
    {
        const Time& time = mesh_.time();
        flux_.write();
        if (Pstream::master() && !file_)
        {
            const fileName folder = caseFolder(time) / "postProcessing"
                                    / mesh_.thisDb().dbDir() / name()
                                    / Time::timeName(time.startTime().value());
            mkDir(folder);
            file_ = makeUnique<OFstream>(folder / "wallHeatFlux.dat");
            *file_ << "# Wall heat-flux\n# Time\tpatch\tmin\tmax\tintegral"
                   << endl;
        }
        for (const label patchi : patches_)
        {
            const fvPatchScalarField& values = flux_.boundaryField()[patchi];
            const vector row(
                gMin(values), gMax(values),
                gSum(values * values.patch().magSf()));
            if (file_)
            {
                *file_ << compat::timeName(time) << tab << values.patch().name()
                       << tab << row.x() << tab << row.y() << tab << row.z()
                       << endl;
            }
        }
        return true;
    }

private:
    volScalarField flux_;
    labelList patches_;
    std::unique_ptr<OFstream> file_;
};

template<class Function>
autoPtr<functionObject>
newFunction(const word& name, const Time& time, const dictionary& dict)
{
    return autoPtr<functionObject>(new Function(name, time, dict));
}

//- Put a class in the place of one of OpenFOAM's, once its library is loaded
void replaceFunction(
    const Time& time, const char* library, const word& type,
    const functionMaker ours)
{
    if (!functionObject::postProcess && !time.controlDict().found("functions")
        && !isFile(caseFolder(time) / "system/functions"))
    {
        return;
    }
    compat::openLibrary(time, library);
    auto& table = *functionObject::dictionaryConstructorTablePtr_;
    if (table.found(type) && !stockMakers().count(type))
    {
        stockMakers()[type] = table[type];
        table.set(type, ours);
    }
}

} // namespace

void compat::giveFunctionsDensity(const Time& time)
{
    replaceFunction(
        time, "libfieldFunctionObjects.so", "wallShearStress",
        newFunction<withDensity>);
    for (const char* type : {"forces", "forceCoeffs"})
    {
        replaceFunction(time, "libforces.so", type, newFunction<withDensity>);
    }
}

void compat::giveFunctionsHeat(const Time& time, wallHeat source)
{
    if (source)
    {
        replaceFunction(
            time, "libfieldFunctionObjects.so", "wallHeatFlux",
            newFunction<wallHeatFlux>);
    }
    heatOfWalls() = std::move(source);
}

} // namespace mhd
} // namespace Foam
