// SPDX-License-Identifier: GPL-3.0-or-later
// The linear solve of the induction model:
//
//     (Me + step C' Mf C) e = source
//
// It takes the cheapest method that suits the mesh and the step, and keeps its
// set-up between steps:
//
//     thin mesh               Cholesky factorisation
//     mass outweighs curl     CG with Gauss-Seidel sweeps
//     one material, straight  CG with multigrid; see splitCurlCurlSolver
//     otherwise               CG with hypre's AMS
//
// Where rounding in the second term would hide the first, as in an insulator,
// the diagonal is shifted. The solve then needs iterative refinement.

#ifndef vectorFEMHD_edgeSolver_H
#define vectorFEMHD_edgeSolver_H

#include "edgeControls.H"
#include "edgeUnknowns.H"
#include "splitCurlCurlSolver.H"
#include "fvMesh.H"

namespace Foam
{
namespace mhd
{

class edgeSolver
{
public:
    //- Circulation stays zero on the fixed edges
    edgeSolver(
        const mimeticMesh& space, const ghostExchange& edges,
        const List<bool>& fixed, const fvMesh& mesh);

    //- The matrices have changed
    void forget() { preparedStep_ = 0; }

    //- The operator has a symmetric term that the matrix lacks
    void setIncomplete() { incomplete_ = true; }

    //- mu sqrt(sigma) if it is the same everywhere, else zero
    void setMaterial(const scalar material) { material_ = material; }

    //- Gives C' Mf C from a thinned() Mf, which is enough for an iteration's
    //  preconditioner. Null if the Hodge matrices are diagonal.
    void setThinCurlCurl(std::function<sparseMatrix(scalar part)> matrix)
    {
        thinCurlCurl_ = std::move(matrix);
    }

    //- Gives the product with the mass, if it has a faster way than the matrix
    void setMassProduct(linearSolver::linearOperator product)
    {
        massProduct_ = std::move(product);
    }

    //- Set up for a step and a source, unless the last set-up will do. The mass
    //  and the function must last through the solves.
    void prepare(
        scalar step, const scalarField& source, const sparseMatrix& mass,
        const std::function<sparseMatrix()>& curlCurl);

    //- The operator is used if it differs from the matrix: in its step, or by a
    //  term that is not symmetric. The tolerance is relative to the size.
    scalarField solve(
        scalar step, const linearSolver::linearOperator& apply, bool symmetric,
        const scalarField& source, scalar size);

    //- Whether a solve has to be refined; and whether that takes a solve for
    //  the gradients too, since they are lost where something conducts
    bool isRough() const { return rough_; }
    bool losesGradients() const { return losesGradients_; }

    scalar tolerance() const { return max(tolerance_, 1e-12); }
    scalar relTol() const { return relTol_; }

    //- What is added to the mass of an edge that has this curl-curl term
    static scalar lift(const scalar mass, const scalar curlCurl)
    {
        return edgeUnknowns::shift(mass, curlCurl);
    }

    //- Gives this rank's share of the whole operator for a step. It is
    //  factorised where the flow carries the field too far for the rest.
    void setWholeMatrix(std::function<sparseMatrix(scalar step)> matrix)
    {
        wholeMatrix_ = std::move(matrix);
    }

    label lastIterations() const { return iterations_; }

    //- The method in use, for the log
    const char* method() const { return wholeLU_ ? "LU" : method_; }

private:
    struct assembly
    {
        sparseMatrix matrix;

        //- The mass's diagonal, with the shift
        scalarField massDiagonal;

        //- Whether the diffusion numbers are small
        bool massDominates;
    };

    //- For the prepared step. Sets the shift too.
    assembly assemble(scalar thinning);

    void setUp(scalar step);

    //- Sets split_, if the system splits
    void split(const assembly& system);

    //- From the diagonals of the two terms
    void findShift(const scalarField& mass, const scalarField& diffusion);

    linearSolver::result iterate(
        const linearSolver::linearOperator& product, bool symmetric,
        const scalarField& source, const linearSolver::target& limits);

    const mimeticMesh& space_;
    const ghostExchange& edges_;
    const List<bool>& fixed_;
    const Time& time_;

    const edgeControls controls_;
    const bool steady_;
    edgeUnknowns unknowns_;
    scalar tolerance_;
    scalar relTol_;

    //- Of its 2-norm so far, while any edges are dormant
    scalar largestSource_ = 0;

    //- What is added to the diagonal; empty unless the solve is rough
    scalarField shift_;
    bool rough_ = false;
    bool losesGradients_ = false;

    const sparseMatrix* mass_ = nullptr;
    linearSolver::linearOperator massProduct_;
    std::function<sparseMatrix()> curlCurl_;
    std::function<sparseMatrix(scalar)> thinCurlCurl_;

    //- Whether the split system has been a poor preconditioner
    bool splitFailed_ = false;

    bool incomplete_ = false;

    scalar material_ = 0;
    const char* method_ = "explicit steps";

    //- One of the two is set
    std::unique_ptr<linearSolver> solver_;
    std::unique_ptr<splitCurlCurlSolver> split_;

    std::function<sparseMatrix(scalar)> wholeMatrix_;

    //- Its LU factorisation, once that was needed
    std::unique_ptr<linearSolver> wholeLU_;

    //- The step of the solver's matrix, and that of the last solve
    scalar preparedStep_ = 0;
    scalar lastStep_ = 0;
    label lastTimeIndex_ = -1;
    label iterations_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
