// SPDX-License-Identifier: GPL-3.0-or-later
// The matrices of the induction model, and its linear solves:
//
//     Me(sigma) e  +  step C' Mf(1/mu) C e  =  source
//
// Circulation does not change on the edges of perfect conductors. An open space
// adds its term to C' Mf C in the products, and not in the matrices.

#ifndef vectorFEMHD_edgeSystem_H
#define vectorFEMHD_edgeSystem_H

#include "caseSetup.H"
#include "cutEdges.H"
#include "edgeSheets.H"
#include "edgeSolver.H"
#include "hodgeMatrices.H"
#include "magneticBoundary.H"
#include "openEnds.H"
#include "pointPotentials.H"

namespace Foam
{
namespace mhd
{

class openSpace;
class symmetricMatrix;

class edgeSystem
{
public:
    //- A term of the operator beside those of the matrix: takes a face flux,
    //  and gives this rank's share of an edge load
    using fluxTerm = std::function<scalarField(const faceFlux&)>;

    //- A change of circulation. Gradients may be far the larger part, and are
    //  left out of the second field, which has the same curl.
    struct change
    {
        scalarField whole;
        scalarField curling;
    };

    edgeSystem(
        const mimeticMesh& space, const ghostExchange& edges,
        const caseSetup& setup, const magneticBoundary& boundary,
        const electricBoundary& electric, const openEnds& ends);

    //- Follow the conductivity and the sheets, and hold the normal flux of
    //  fixedField patches if asked. Call it before anything else.
    void update(bool holdFlux);

    const scalarField& conductivity() const { return sigma_; }
    const cutEdges& cuts() const { return cuts_; }
    bool hasInsulators() const { return hasInsulators_; }

    //- Made when first needed
    pointPotentials& potentials();

    //- This rank's share of Me in the mesh's own cells
    const sparseMatrix& volumeMass() const { return volumeMass_; }

    //- The same, with the cells beyond open ends, for any coefficient
    sparseMatrix massOf(const scalarField& coefficient) const;

    //- This rank's shares of Me, and of C' Mf C
    const sparseMatrix& mass() const { return mass_; }
    sparseMatrix curlCurl() const;

    //- This rank's share of the current through the dual faces, C' Mf b
    scalarField current(const scalarField& flux) const;

    //- Null unless B has openSpace patches
    const openSpace* outside() const { return outside_.get(); }

    //- The same for what the held flux and magnetised solids add to it
    scalarField boundCurrent(
        const scalarField& heldFlux, const scalarField& appliedFlux) const;

    //- Integrals over the mesh of B^2/(2 mu), and of sigma E^2
    scalar energy(const scalarField& flux) const;
    scalar dissipation(const scalarField& circulation) const;

    const edgeSheets& sheets() const { return sheets_; }

    //- Me without the sheets, which do not move with the metal
    const sparseMatrix& metalMass() const
    {
        return wallMass_.nRows() ? metalMass_ : mass_;
    }

    //- The rest of Me. It has no rows if there are no sheets.
    const sparseMatrix& wallMass() const { return wallMass_; }

    //- Sum a load over ranks, and clear it on perfect conductors
    void assemble(scalarField& load) const;

    //- Solve with metalMass() on all edges; the load is this rank's share
    scalarField solveMass(scalarField load);

    //- The same from an earlier x, as closely as the edge solve needs it
    void solveMass(scalarField load, scalarField& solution);

    //- Solve Me x = load, with x zero on perfect conductors
    scalarField solveFreeMass(scalarField load);

    //- The change of circulation that removes a residual, which is this rank's
    //  share. The tolerance is relative to the given norm. The term may be
    //  null.
    scalarField solve(
        scalar step, const fluxTerm& motion, scalarField residual, scalar size);

    //- The same, to the last digit of any conductivity. The function gives
    //  the part of the residual that is not a curl. The scale is that of an
    //  energy over the step, and is asked for only if needed.
    change solve(
        scalar step, const fluxTerm& motion, scalarField residual,
        const std::function<scalarField()>& ohmic, scalar size,
        const std::function<scalar()>& power);

    //- Gives this rank's share of the motion's matrix, from edges to edges
    void setMotionMatrix(const std::function<sparseMatrix()>& matrix);

    //- Of the last solve
    label iterations() const { return iterations_; }

    //- The longest stable explicit step, from the fastest decay rate
    scalar explicitStepLimit();

    const edgeSolver& solver() const { return solver_; }

private:
    //- Of the cells beyond the open ends
    sparseMatrix endMass(const scalarField& coefficient) const;

    //- The diagonal, summed over ranks, with one for zero
    scalarField lumped(const sparseMatrix& mass) const;
    sparseMatrix heldFaces(const List<bool>& faces) const;

    //- C' Mf for this Mf, with the faces that are held
    sparseMatrix ampereWith(const sparseMatrix& reluctance) const;

    //- C' Mf C, without Mf's entries below a part of its diagonal
    sparseMatrix thinCurlCurl(scalar part) const;

    //- This rank's share of Me x
    scalarField massTimes(const scalarField& circulation) const;

    //- Add a multiple of current()
    void
    addCurrent(scalar factor, const scalarField& flux, scalarField& load) const;

    //- This rank's share of the operator's product, less the curl-curl term
    scalarField ohmicProduct(
        scalar step, const fluxTerm& motion, const scalarField& circulation,
        const faceFlux& curl) const;

    scalarField solveOnce(
        scalar step, const fluxTerm& motion, const scalarField& residual,
        scalar size);

    scalarField solveWith(
        std::unique_ptr<linearSolver>& solver, bool constrained,
        scalarField load, scalar relative = 1e-11, scalar absolute = 0);

    const mimeticMesh& space_;
    const ghostExchange& edges_;
    const caseSetup& setup_;
    const magneticBoundary& boundary_;
    const electricWalls& walls_;
    const edgeSheets sheets_;
    const openEnds& ends_;
    const hodgeType hodge_;
    cutEdges cuts_;
    std::shared_ptr<const openSpace> outside_;

    label revision_ = -1;
    bool holdFlux_ = false;
    scalarField sigma_;
    bool hasInsulators_ = false;
    label iterations_ = 0;

    //- Mf and Me of the mesh alone
    sparseMatrix reluctance_;
    sparseMatrix volumeMass_;

    label sheetRevision_ = 0;
    sparseMatrix metalMass_;
    sparseMatrix wallMass_;
    scalarField lumpedMetal_;

    //- Me and C' Mf, with the cells beyond the boundary. The second is formed
    //  only if Mf is diagonal; else its factors have fewer entries.
    sparseMatrix mass_;
    sparseMatrix ampere_;

    //- That Me and Mf, for products; null where they are diagonal
    std::shared_ptr<const symmetricMatrix> halfMass_;
    std::shared_ptr<const symmetricMatrix> halfReluctance_;

    //- C' times the part of Mf that holds flux, and that of magnetised solids
    sparseMatrix holding_;
    sparseMatrix magnetisation_;

    //- The summed diagonal of Me, and whether it has no other entries
    scalarField lumpedMass_;
    bool lumped_ = false;

    std::unique_ptr<linearSolver> massSolver_;
    std::unique_ptr<linearSolver> freeMassSolver_;
    edgeSolver solver_;
    std::unique_ptr<pointPotentials> potentials_;
    label potentialsRevision_ = -1;
};

} // namespace mhd
} // namespace Foam

#endif
