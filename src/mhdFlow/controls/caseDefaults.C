// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseDefaults.H"
#include "controlsCompat.H"
#include "dictionaryInput.H"
#include "IStringStream.H"
#include "surfaceFields.H"

namespace Foam
{
namespace mhd
{

namespace
{

dictionary& section(dictionary& parent, const word& name)
{
    if (&optionalDict(parent, name) == &dictionary::null)
    {
        parent.add(name, dictionary());
    }
    return parent.subDict(name);
}

void addText(dictionary& dict, const std::string& entries)
{
    dict.merge(dictionary(IStringStream(entries)()));
}

//- Add what is missing. Copies keep the link that tells when they are read.
void addMissing(dictionary& dict, const std::string& entries)
{
    for (const entry& item : dictionary(IStringStream(entries)()))
    {
        if (!dict.found(item.keyword()))
        {
            dict.add(item);
        }
    }
}

//- Give a term the entry of the first of its other names that is stated
void addAlias(dictionary& dict, const word& term, const wordList& others)
{
    for (const word& other : others)
    {
        const entry* stated = compat::findEntry(dict, other);
        if (stated && !dict.found(term))
        {
            autoPtr<entry> copy(stated->clone(dict));
            copy->keyword() = term;
            dict.add(copy.ptr());
        }
    }
}

bool hasDefault(const dictionary& schemes)
{
    return schemes.found("default")
           && !(
               schemes.lookup("default").size()
               && schemes.lookup("default")[0] == word("none"));
}

void setDefault(dictionary& schemes, const std::string& scheme)
{
    if (!hasDefault(schemes))
    {
        addText(schemes, "default " + scheme + ";");
    }
}

//- The tokens are changed in place, which does not count as reading them
void dropCorrections(dictionary& schemes)
{
    for (entry& item : schemes)
    {
        auto* tokens = dynamic_cast<tokenList*>(&item);
        for (label i = 0; tokens && i < tokens->size(); ++i)
        {
            if ((*tokens)[i] == word("corrected")
                || (*tokens)[i] == word("limited"))
            {
                (*tokens)[i] = word("uncorrected");
                tokens->setSize(i + 1);
            }
        }
    }
}

} // namespace

scalar largestNonOrthogonality(const fvMesh& mesh)
{
    // The correction vector's length is the tangent of the angle.
    return 180 / M_PI
           * Foam::atan(
               max(gMax(mag(mesh.nonOrthCorrectionVectors().primitiveField())),
                   0.0));
}

void completeSchemes(dictionary& schemes, const bool orthogonal)
{
    dictionary& time = section(schemes, "ddtSchemes");
    if (!hasDefault(time))
    {
        addAlias(time, "ddt(U)", {"ddt(rho,U)"});
        addAlias(time, "ddt(rho,U)", {"ddt(U)"});
    }

    setDefault(section(schemes, "gradSchemes"), "Gauss linear");
    setDefault(section(schemes, "interpolationSchemes"), "linear");
    setDefault(section(schemes, "snGradSchemes"), "corrected");

    dictionary& divergence = section(schemes, "divSchemes");
    addAlias(divergence, "div(rhoPhi,U)", {"div(rho*phi,U)"});
    if (!hasDefault(divergence))
    {
        addMissing(
            divergence, "div(phi,U) Gauss midPoint;"
                        "div(rhoPhi,U) Gauss linearUpwind grad(U);"
                        "div(phi,alpha) Gauss vanLeer;"
                        "div(phirb,alpha) Gauss linear;");
    }

    // A default for convection would not do for these.
    addMissing(
        divergence, "div((nuEff*dev2(T(grad(U))))) Gauss linear;"
                    "div(((rho*nuEff)*dev2(T(grad(U))))) Gauss linear;");

    // OpenFOAM's solvers have several names for one term.
    dictionary& laplacian = section(schemes, "laplacianSchemes");
    addAlias(laplacian, "laplacian(nu,U)", {"laplacian(nuEff,U)"});
    addAlias(laplacian, "laplacian(nuEff,U)", {"laplacian(nu,U)"});
    addAlias(laplacian, "laplacian((rho*nuEff),U)", {"laplacian(muEff,U)"});
    for (const std::string field : {",p)", ",p_rgh)"})
    {
        addAlias(
            laplacian, "laplacian(rAUf" + field,
            {"laplacian((1|A(U))" + field, "laplacian(rAU" + field,
             "laplacian((1|((1|(1|A(U)))-H(1)))" + field});
    }
    setDefault(laplacian, "Gauss linear corrected");

    if (orthogonal)
    {
        dropCorrections(laplacian);
        dropCorrections(section(schemes, "snGradSchemes"));
    }
}

void completeSolvers(dictionary& solution, const wordList& fieldNames)
{
    dictionary& solvers = section(solution, "solvers");
    for (const word& name : fieldNames)
    {
        const word last(name + "Final");
        addAlias(solvers, name, {last});
        addMissing(
            solvers, name
                         + " { solver PBiCGStab; preconditioner DILU; "
                           "tolerance 1e-9; }");
        addAlias(solvers, last, {name});
    }
}

void completeRelaxation(dictionary& solution, const wordList& fieldNames)
{
    // Older cases list the factors with no further dictionary.
    dictionary& factors = section(solution, "relaxationFactors");
    const bool flat = !factors.empty() && !factors.found("equations")
                      && !factors.found("fields");
    dictionary& equations = flat ? factors : section(factors, "equations");
    for (const word& name : fieldNames)
    {
        if (!equations.found("default"))
        {
            addMissing(equations, name + " 0.8;");
        }
    }
}

void completePhaseControls(
    dictionary& solution, const word& fieldName, const scalar compression)
{
    dictionary& solvers = section(solution, "solvers");
    addAlias(solvers, fieldName, {fieldName + "Final"});
    dictionary& controls = section(solvers, fieldName);
    if (!controls.found("solver"))
    {
        addText(controls, "solver smoothSolver; smoother symGaussSeidel;");
    }
    addMissing(
        controls, "tolerance 1e-10; cAlpha " + toText(compression) + ";");
}

dictionary outerControls(const dictionary& algorithm, const label nCorrectors)
{
    dictionary controls;
    controls.add("nOuterCorrectors", nCorrectors);
    for (const char* name : {"turbOnFinalIterOnly", "transportCorrectionFinal"})
    {
        if (algorithm.found(name))
        {
            controls.set(
                "turbOnFinalIterOnly",
                algorithm.lookupOrDefault<Switch>(name, true));
        }
    }

    const dictionary& stated = optionalDict(
        algorithm, algorithm.found("outerCorrectorResidualControl")
                       ? "outerCorrectorResidualControl"
                       : "residualControl");
    dictionary limits;
    for (const entry& item : nCorrectors > 1 ? stated : dictionary::null)
    {
        dictionary limit(item.isDict() ? item.dict() : dictionary::null);
        if (!item.isDict())
        {
            limit.add(new primitiveEntry("tolerance", item.stream()));
        }
        addMissing(limit, "tolerance 0; relTol 0;");
        limits.add(item.keyword(), limit);
    }
    controls.add(word(compat::outerLoop::residualKeyword()), limits);
    return controls;
}

} // namespace mhd
} // namespace Foam
