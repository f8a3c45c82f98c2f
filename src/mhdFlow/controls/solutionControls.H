// SPDX-License-Identifier: GPL-3.0-or-later
// The algorithm and the linear solvers that system/fvSolution states, with a
// default for all that it leaves out.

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

    //- Follow changes to the file
    void read();

    //- The dictionary PISO, PIMPLE or SMAC
    const dictionary& algorithm() const;

    //- Whether one projection with the mobility of the time step replaces PISO
    bool isSmac() const { return name_ == "SMAC"; }

    //- The entry of 'solvers' for a field; empty if it has none
    const dictionary& solver(const word& fieldName, bool final) const;

    //- The factor in relaxationFactors/equations or /fields, or zero if none
    scalar
    relaxation(const word& group, const word& fieldName, bool final) const;

    label nOuterCorrectors = 1;
    label nCorrectors = 1;
    label nNonOrthogonalCorrectors = 0;
    bool momentumPredictor = true;

    //- On the relative correction of a steady solution
    scalar steadyTolerance = 0;

    //- Ends the outer correctors once velocity changes by less; zero if not set
    scalar outerTolerance = 0;

private:
    const fvMesh& mesh_;

    //- Largest angle between a face's normal and the line between its cells
    const scalar nonOrthogonality_;

    word name_;
};

} // namespace mhd
} // namespace Foam

#endif
