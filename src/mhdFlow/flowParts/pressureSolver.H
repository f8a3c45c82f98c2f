// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the pressure that makes a predicted volume flux solenoidal:
//
//     phi = predicted - mobility |S| snGrad(p),    div phi = 0
//
// A solver of OpenFOAM's that fvSolution names is used as it stands. Otherwise
// the faces are a network, whose factors or multigrid levels are kept while the
// mobility stays the same or near.

#ifndef vectorFEMHD_pressureSolver_H
#define vectorFEMHD_pressureSolver_H

#include "discretisation.H"
#include "networkSolver.H"
#include "solidZones.H"
#include "solutionControls.H"

namespace Foam
{
namespace mhd
{

class pressureSolver
{
public:
    pressureSolver(
        const caseSetup& setup, const solutionControls& controls,
        const discretisation& schemes, const solidZones& solids,
        volScalarField& p);

    const faceLinks& faces() const { return faces_; }

    //- Sets p and phi. The mobility is zero on the faces of solids.
    void solve(
        const surfaceScalarField& mobility, const surfaceScalarField& predicted,
        bool final, surfaceScalarField& phi);

    //- If no patch fixes p: give p plus the offset its value in the reference
    //  cell, or else a mean of zero. The offset may be empty.
    void setLevel(const scalarField& offset = scalarField());

    //- Iterations since the last call
    label takeIterations() const;

private:
    void solveWithOpenFOAM(
        fvScalarMatrix& laplacian, const surfaceScalarField& predicted,
        const dictionary& settings, surfaceScalarField& phi);

    //- With plain patches and no non-orthogonal correction, and so no fvMatrix
    void solvePlainly(
        const surfaceScalarField& mobility, const surfaceScalarField& predicted,
        const dictionary& settings, surfaceScalarField& phi);

    //- Correct p and the links' flows together, and set phi
    void balance(
        scalarField flow, const dictionary& settings, surfaceScalarField& phi);

    void
    setConductance(const scalarField& conductance, const dictionary& settings);

    scalarField onLinks(const surfaceScalarField& field) const;
    void setFlux(const scalarField& flow, surfaceScalarField& phi) const;

    scalarField conductance(const fvScalarMatrix& laplacian) const;

    const caseSetup& setup_;
    const solutionControls& controls_;
    const discretisation& schemes_;
    const solidZones& solids_;
    volScalarField& p_;
    const faceLinks faces_;
    network circuit_;
    std::unique_ptr<networkSolver> solver_;

    //- Area over length of each link
    scalarField shape_;

    //- Whether every patch either sets p or closes the flow
    const bool plainPatches_;

    //- Whether any face has an image, other than on empty patches
    const bool hasImages_;

    const bool needsLevel_;
    const bool hasReference_;
    label referenceCell_ = -1;
    scalar referenceValue_ = 0;

    mutable label iterations_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
