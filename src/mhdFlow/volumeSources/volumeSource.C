// SPDX-License-Identifier: GPL-3.0-or-later

#include "volumeSource.H"
#include "formula.H"
#include "sourceMap.H"
#include "timeLevels.H"
#include "trapPause.H"

namespace Foam
{
namespace mhd
{

namespace
{

dimensionSet rateOf(const volumeSource::quantity of)
{
    return of == volumeSource::watts ? dimPower : dimMoles / dimTime;
}

} // namespace

std::unique_ptr<volumeSource> volumeSource::New(
    const caseSetup& setup, const dictionary& dict, const word& keyword,
    const quantity of)
{
    return dict.found(keyword)
               ? makeUnique<volumeSource>(setup, dict, keyword, of)
               : nullptr;
}

volumeSource::volumeSource(
    const caseSetup& setup, const dictionary& dict, const word& keyword,
    const quantity of)
    : setup_(setup),
      quantity_(of)
{
    if (!dict.isDict(keyword))
    {
        const scalar value = readNumber(dict, keyword, rateOf(of) / dimVolume);
        terms_.push_back(
            {scalarField(value * setup.mesh.cellVolumes()),
             thermalProperty(1)});
        Info << "The entry " << keyword << " gives "
             << gSum(terms_.back().inCells) << (of == watts ? " W" : " mol/s")
             << endl;
        return;
    }

    const dictionary& all = optionalDict(dict, keyword);
    const wordList names(all.toc());
    if (all.found("type")
        || std::none_of(
            names.begin(), names.end(),
            [&all](const word& name) {
                return all.isDict(name) && name != "scale"
                       && name != "scaleCoeffs";
            }))
    {
        add(all, keyword);
        return;
    }
    for (const word& name : names)
    {
        if (!all.isDict(name))
        {
            refuse(
                all, "The entry '" + name + "' stands beside the terms of '"
                         + keyword
                         + "'. Move it into each term that it is for.");
        }
        add(all.subDict(name), keyword + "/" + name);
    }
}

List<bool> volumeSource::cellsOf(const dictionary& dict) const
{
    const fvMesh& mesh = setup_.mesh;
    List<bool> inside(mesh.nCells(), !dict.found("zones"));
    for (const word& name : readWords(dict, "zones", {}))
    {
        const label zonei = compat::findCellZone(mesh, name);
        if (zonei >= 0)
        {
            UIndirectList<bool>(inside, mesh.cellZones()[zonei]) = true;
            continue;
        }
        if (name != "fluid")
        {
            wordList known(compat::cellZoneNames(mesh));
            known.append(word("fluid"));
            refuse(
                dict, "The entry 'zones' names the cellZone '" + name
                          + "', which the mesh does not have. "
                          + suggestion(name, known));
        }
        forAll(inside, celli)
        {
            inside[celli] = inside[celli] || setup_.material.fluid()[celli] > 0;
        }
    }
    return inside;
}

void volumeSource::add(const dictionary& dict, const std::string& name)
{
    const fvMesh& mesh = setup_.mesh;
    const dimensionSet rate(rateOf(quantity_));
    const word type = readChoice(dict, "type", {"uniform", "formula", "map"});
    const List<bool> inside(cellsOf(dict));

    // A formula's constants may have any name. The audit finds those not used.
    wordList keywords{"type", "zones", "total", "scale", "scaleCoeffs"};
    keywords.append(
        type == "map"
            ? wordList{"file", "axes", "columns", "lengthUnit", "valueUnit", "origin", "outside"}
        : type == "uniform" ? wordList(1, word("value"))
                            : dict.toc());
    checkKeywords(dict, keywords);

    term one{scalarField(mesh.nCells(), 0.0), thermalProperty(1)};
    scalarField& values = one.inCells;
    if (type == "map")
    {
        values = sampleSourceMap(mesh, dict, inside, quantity_);
    }
    else
    {
        const scalar value =
            type == "formula" || (dict.found("total") && !dict.found("value"))
                ? 1
                : readNumber(dict, "value", rate / dimVolume);
        const positionFunction formula =
            type == "formula" ? readFormula(dict, "formula") : nullptr;

        // A formula that is not finite is named below; a trap would come first.
        const trapPause pause;
        forAll(values, celli)
        {
            values[celli] = !inside[celli] ? 0
                            : formula      ? formula(mesh.cellCentres()[celli])
                                           : value;
        }
    }
    values *= mesh.cellVolumes();

    const scalar sum = gSum(values);
    if (!std::isfinite(sum))
    {
        refuse(
            dict, "The entry '" + name
                      + "' is not a finite number in all of its cells.");
    }
    if (dict.found("total"))
    {
        if (!(sum > 1e-6 * gSumMag(values)))
        {
            refuse(
                dict, "The entry '" + name
                          + "' has no positive sum, so it cannot be scaled to "
                            "a 'total'.");
        }
        values *= readNumber(dict, "total", rate) / sum;
    }
    if (dict.found("scale"))
    {
        one.scale = thermalProperty(dict, "scale", dimless, bound::none);
    }
    Info << "The entry " << name.c_str() << " gives " << gSum(values)
         << (quantity_ == watts ? " W" : " mol/s")
         << (dict.found("scale") ? ", times its scale" : "") << endl;
    terms_.push_back(std::move(one));
}

bool volumeSource::varies() const
{
    return std::any_of(
        terms_.begin(), terms_.end(),
        [](const term& one) { return one.scale.varies(); });
}

scalarField volumeSource::inCells() const
{
    const Time& time = setup_.mesh.time();
    const scalar now = timeLevels(setup_.mesh, "U").steady
                           ? time.endTime().value()
                           : time.value();
    scalarField sum(setup_.mesh.nCells(), 0.0);
    for (const term& one : terms_)
    {
        sum += one.scale(now) * one.inCells;
    }
    return sum;
}

} // namespace mhd
} // namespace Foam
