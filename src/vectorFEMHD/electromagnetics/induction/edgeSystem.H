// SPDX-License-Identifier: GPL-3.0-or-later
// The matrices of the induction model, and its linear solves:
//
//     Me(sigma) e  +  step C' Mf(1/mu) C e  =  source
//
// Circulation stays zero on the edges of perfect conductors.

#ifndef vectorFEMHD_edgeSystem_H
#define vectorFEMHD_edgeSystem_H

#include "caseSetup.H"
#include "edgeSolver.H"
#include "hodgeMatrices.H"
#include "magneticBoundary.H"
#include "openEnds.H"

namespace Foam
{
namespace mhd
{

class edgeSystem
{
public:
    //- A term of the operator beside those of the matrix: takes a face flux,
    //  and gives this rank's share of an edge load
    using fluxTerm = std::function<scalarField(const faceFlux&)>;

    edgeSystem(
        const mimeticMesh& space, const ghostExchange& edges,
        const caseSetup& setup, const magneticBoundary& boundary,
        const electricBoundary& electric, const openEnds& ends);

    //- Follow the conductivity, and hold the normal flux of fixedField patches
    //  if asked. Call it before anything else.
    void update(bool holdFlux);

    //- The conductivity in use, which is nowhere quite zero
    const scalarField& conductivity() const { return sigma_; }

    //- This rank's shares of Me, and of C' Mf C
    const sparseMatrix& mass() const { return mass_; }
    sparseMatrix curlCurl() const { return ampere_.times(space_.curlMatrix()); }

    //- This rank's share of the current through the dual faces, C' Mf b
    scalarField current(const scalarField& flux) const { return ampere_(flux); }

    //- The same for what the held flux and magnetised solids add to it
    scalarField boundCurrent(
        const scalarField& heldFlux, const scalarField& appliedFlux) const;

    //- Integrals over the mesh of B^2/(2 mu), and of sigma E^2
    scalar energy(const scalarField& flux) const;
    scalar dissipation(const scalarField& circulation) const;

    //- Sum a load over ranks, and clear it on perfect conductors
    void assemble(scalarField& load) const;

    //- Solve Me x = load on all edges; the load is this rank's share
    scalarField solveMass(scalarField load);

    //- The same with x zero on perfect conductors
    scalarField solveFreeMass(scalarField load);

    //- The change of circulation that removes a residual, which is this rank's
    //  share. The tolerance is relative to the given norm. The term may be
    //  null.
    scalarField solve(
        scalar step, const fluxTerm& motion, scalarField residual, scalar size);

    //- The longest stable explicit step, from the fastest decay rate
    scalar explicitStepLimit();

    const edgeSolver& solver() const { return solver_; }

private:
    sparseMatrix surfaceMass() const;
    sparseMatrix heldFaces(const List<bool>& faces) const;

    scalarField solveWith(
        std::unique_ptr<linearSolver>& solver, bool constrained,
        scalarField load);

    const mimeticMesh& space_;
    const ghostExchange& edges_;
    const caseSetup& setup_;
    const magneticBoundary& boundary_;
    const electricBoundary& electric_;
    const openEnds& ends_;
    const hodgeType hodge_;

    label revision_ = -1;
    bool holdFlux_ = false;
    scalarField sigma_;

    //- Mf and Me of the mesh alone
    sparseMatrix reluctance_;
    sparseMatrix volumeMass_;

    //- Me and C' Mf, with the cells beyond the boundary
    sparseMatrix mass_;
    sparseMatrix ampere_;

    //- C' times the part of Mf that holds flux, and that of magnetised solids
    sparseMatrix holding_;
    sparseMatrix magnetisation_;

    //- The summed diagonal of Me, and whether it has no other entries
    scalarField lumpedMass_;
    bool lumped_ = false;

    std::unique_ptr<linearSolver> massSolver_;
    std::unique_ptr<linearSolver> freeMassSolver_;
    edgeSolver solver_;
};

} // namespace mhd
} // namespace Foam

#endif
