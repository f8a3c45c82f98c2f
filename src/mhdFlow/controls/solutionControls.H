// SPDX-License-Identifier: GPL-3.0-or-later
// The algorithm that system/fvSolution states. It keeps the mesh's schemes and
// solution controls complete, also after the files are edited.

#ifndef vectorFEMHD_solutionControls_H
#define vectorFEMHD_solutionControls_H

#include "fvMesh.H"

namespace Foam
{
namespace mhd
{

class solutionControls
{
public:
    explicit solutionControls(const fvMesh& mesh);

    //- Follow changes to the files
    void read();

    //- Counts the readings of the files
    label revision() const { return revision_; }

    //- The dictionary PISO, PIMPLE, SMAC or SIMPLE, and its name
    const dictionary& algorithm() const;
    const word& name() const { return name_; }

    //- Whether one projection with the mobility of the time step replaces PISO
    bool isSmac() const { return name_ == "SMAC"; }

    //- The dictionary of fvSolution for OpenFOAM's loop of outer correctors
    static const char* outerLoopName() { return "outerLoop"; }

    //- The entry of 'solvers' for a field; empty if it has none
    const dictionary& solver(const word& fieldName, bool final) const;

    //- The factor in relaxationFactors/equations or /fields, or zero if none
    scalar
    relaxation(const word& group, const word& fieldName, bool final) const;

    //- The limit of residualControl for a field in a steady run; zero if none
    scalar statedTolerance(const word& fieldName) const;

    label nOuterCorrectors = 1;
    label nCorrectors = 1;
    label nNonOrthogonalCorrectors = 0;
    bool momentumPredictor = true;

    //- In a steady run: the limit for U, and for any field that states none
    scalar steadyTolerance = 0;

    //- The limit for U that ends the outer correctors; zero if not set
    scalar outerTolerance = 0;

private:
    void readAlgorithm();

    const fvMesh& mesh_;

    //- Largest angle between a face's normal and the line between its cells
    const scalar nonOrthogonality_;

    word name_;
    label revision_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
