// SPDX-License-Identifier: GPL-3.0-or-later

#include "solutionControls.H"
#include "dictionaryInput.H"
#include "discretisation.H"
#include "foamCompat.H"
#include "Switch.H"

namespace Foam
{
namespace mhd
{

namespace
{

label readCount(
    const dictionary& dict, const word& keyword, const bound limit,
    const label byDefault)
{
    return label(
        std::ceil(readNumber(dict, keyword, dimless, limit, byDefault)));
}

//- The tolerance on U in a control that is either a number or a dictionary
scalar readVelocityTolerance(const dictionary& controls, const scalar byDefault)
{
    return controls.isDict("U")
               ? readNumber(
                   controls.subDict("U"), "tolerance", dimless,
                   bound::notNegative, byDefault)
               : readNumber(
                   controls, "U", dimless, bound::notNegative, byDefault);
}

} // namespace

solutionControls::solutionControls(const fvMesh& mesh)
    : mesh_(mesh),
      nonOrthogonality_(largestNonOrthogonality(mesh))
{
    read();
}

void solutionControls::read()
{
    const dictionary& solution = compat::solution(mesh_);
    name_.clear();
    for (const char* name : {"SIMPLE", "PISO", "PIMPLE", "SMAC"})
    {
        name_ = solution.found(name) ? word(name) : name_;
    }
    if (name_.empty())
    {
        refuse(
            solution,
            "The file names no algorithm. Add one of the dictionaries PISO, "
            "PIMPLE and SMAC; this is enough:\n    SMAC {}");
    }

    const dictionary& dict = algorithm();
    if (name_ == "SMAC")
    {
        checkKeywords(
            dict, {"nOuterCorrectors", "nCorrectors",
                   "nNonOrthogonalCorrectors", "momentumPredictor",
                   "residualControl", "pRefCell", "pRefPoint", "pRefValue"});
    }

    nOuterCorrectors =
        name_ == "PISO"
            ? 1
            : readCount(dict, "nOuterCorrectors", bound::positive, 1);
    nCorrectors =
        readCount(dict, "nCorrectors", bound::positive, isSmac() ? 1 : 2);
    nNonOrthogonalCorrectors = readCount(
        dict, "nNonOrthogonalCorrectors", bound::notNegative,
        label(nonOrthogonality_ > 35) + label(nonOrthogonality_ > 65));
    momentumPredictor = dict.lookupOrDefault<Switch>("momentumPredictor", true);
    if (isSmac() && !momentumPredictor)
    {
        refuse(
            dict, "SMAC is a predictor and a projection, so it needs "
                  "'momentumPredictor'. Remove the entry, or use PISO.");
    }

    const dictionary& residuals = optionalDict(dict, "residualControl");
    steadyTolerance = readVelocityTolerance(residuals, 1e-7);
    outerTolerance = readVelocityTolerance(
        dict.found("outerCorrectorResidualControl")
            ? dict.subDict("outerCorrectorResidualControl")
            : residuals,
        0);
}

const dictionary& solutionControls::algorithm() const
{
    return optionalDict(compat::solution(mesh_), name_);
}

const dictionary&
solutionControls::solver(const word& fieldName, const bool final) const
{
    const dictionary& solvers =
        optionalDict(compat::solution(mesh_), "solvers");
    const word finalName = fieldName + "Final";
    return optionalDict(
        solvers,
        solvers.found(finalName) && (final || !solvers.found(fieldName))
            ? finalName
            : fieldName);
}

scalar solutionControls::relaxation(
    const word& group, const word& fieldName, const bool final) const
{
    const dictionary& factors = optionalDict(
        optionalDict(compat::solution(mesh_), "relaxationFactors"), group);
    return name_ == "PISO"
               ? 0
               : readNumber(
                   factors, final ? word(fieldName + "Final") : fieldName,
                   dimless, bound::positive, 0);
}

} // namespace mhd
} // namespace Foam
