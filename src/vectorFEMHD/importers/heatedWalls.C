// SPDX-License-Identifier: GPL-3.0-or-later

#include "heatedWalls.H"
#include "fieldFile.H"
#include "unknownEntries.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The value of an entry that is one number
scalar wallValue(
    const dictionary& condition, const word& keyword, const std::string& place)
{
    const tokenList none;
    const tokenList& tokens =
        condition.isDict(keyword)
            ? none
            : static_cast<const tokenList&>(condition.lookup(keyword));
    if (tokens.empty() || tokens.size() > 2 || !tokens.last().isNumber())
    {
        refuse(
            place + " needs one number for '" + keyword
            + "'. For values that vary, use the patch type heatFlux.");
    }
    return tokens.last().number();
}

void warnOfUnused(const dictionary& given, const std::string& place)
{
    if (given.lookupOrDefault<word>("qr", "none") != "none"
        || readNumber(given, "emissivity", dimless, bound::none, 0) != 0)
    {
        warn(place + " neither takes nor emits radiation.");
    }

    // The last ones say where to find the conductivity, or how to iterate.
    static const wordList known(
        IStringStream("(type value mode q Q h Ta qCoeffs hCoeffs TaCoeffs "
                      "thicknessLayers kappaLayers qr emissivity K kappa "
                      "kappaMethod kappaName alphaAni relaxation qrRelaxation "
                      "qrPrevious refValue refGradient valueFraction "
                      "gradient)")());
    warnOfUnknownEntries(given, known, place);
}

} // namespace

scalar
layouts::layerResistance(const dictionary& given, const std::string& place)
{
    const scalarList depths(
        given.lookupOrDefault<scalarList>("thicknessLayers", scalarList()));
    const scalarList layers(
        given.lookupOrDefault<scalarList>("kappaLayers", scalarList()));
    if (depths.size() != layers.size())
    {
        refuse(place + " needs as many 'kappaLayers' as 'thicknessLayers'.");
    }
    scalar resistance = 0;
    forAll(depths, i)
    {
        resistance += layers[i] > 0 ? depths[i] / layers[i] : 0;
    }
    return resistance;
}

bool layouts::isHeatedWall(const dictionary& condition)
{
    return contains(
        wordList{
            "externalWallHeatFluxTemperature", "externalTemperature",
            "solidWallHeatFluxTemperature"},
        condition.lookupOrDefault<word>("type", word()));
}

dictionary layouts::asHeatFlux(
    const dictionary& given, const fvPatch& patch, const std::string& file)
{
    const std::string place = "The patch '" + patch.name() + "' in " + file;
    warnOfUnused(given, place);

    // Without a mode, all that is given adds up.
    const word mode =
        given.found("mode") ? readChoice(
            given, "mode", {"flux", "power", "coefficient"}, "flux")
                            : word();
    const auto takes = [&](const char* way, const char* keyword)
    { return mode == way || (mode.empty() && given.found(keyword)); };

    for (const auto& way :
         {std::make_pair("flux", "q"), std::make_pair("power", "Q"),
          std::make_pair("coefficient", "h")})
    {
        if (given.found(way.second) && !takes(way.first, way.second))
        {
            warn(
                place + " has the entry '" + way.second
                + "', which has no effect in the mode '" + mode + "'.");
        }
    }

    dictionary condition(given.name());
    condition.add("type", word("heatFlux"));
    const auto keep = [&](const wordList& keywords)
    {
        for (const entry& item : given)
        {
            if (contains(keywords, item.keyword()))
            {
                condition.add(item);
            }
        }
    };
    keep({"value"});
    if (takes("power", "Q"))
    {
        setNumber(
            condition, "q",
            wallValue(given, "Q", place) / gSum(patch.magSf())
                + (takes("flux", "q") ? wallValue(given, "q", place) : 0));
    }
    else if (takes("flux", "q"))
    {
        keep({"q", "qCoeffs"});
    }
    if (takes("coefficient", "h"))
    {
        keep({"h", "hCoeffs", "Ta", "TaCoeffs"});
        const scalar resistance = layerResistance(given, place);
        if (resistance > 0)
        {
            const scalar h = wallValue(given, "h", place);
            setNumber(condition, "h", h / (1 + resistance * h));
        }
    }
    return condition;
}

void layouts::takeHeatedWalls(
    dictionary& contents, const fvMesh& mesh, const std::string& file)
{
    // An entry may serve several patches, so none is changed until all are
    // read.
    dictionary turned;
    for (const fvPatch& patch : mesh.boundary())
    {
        const dictionary* given =
            conditionFor(patch.patch(), contents.subDict("boundaryField"));
        if (given && !isConstraint(patch.type()) && isHeatedWall(*given))
        {
            turned.add(patch.name(), asHeatFlux(*given, patch, file));
        }
    }
    for (const entry& item : turned)
    {
        contents.subDict("boundaryField").set(item);
    }
}

} // namespace mhd
} // namespace Foam
