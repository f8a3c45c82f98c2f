// SPDX-License-Identifier: GPL-3.0-or-later
// Solves (Me + step C' Mf C) e = source by the cheapest method that suits the
// mesh and the step, and keeps its set-up between steps:
//
//     thin mesh               Cholesky factors
//     mass outweighs curl     CG with Gauss-Seidel sweeps
//     one material, straight  CG with multigrid; see splitCurlCurlSolver
//     otherwise               CG with hypre's AMS

#ifndef vectorFEMHD_edgeSolver_H
#define vectorFEMHD_edgeSolver_H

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

    //- mu sqrt(sigma) if it is the same everywhere, else zero
    void setMaterial(const scalar material) { material_ = material; }

    //- Set up for a step and a source, unless the last set-up will do
    void prepare(
        scalar step, const scalarField& source, const sparseMatrix& mass,
        const std::function<sparseMatrix()>& curlCurl);

    //- The operator is used if it differs from the matrix: in its step, or by a
    //  term that is not symmetric. The tolerance is relative to the size.
    scalarField solve(
        scalar step, const linearSolver::linearOperator& apply, bool symmetric,
        const scalarField& source, scalar size);

    label lastIterations() const { return iterations_; }

    //- The method in use, for the log
    const char* method() const { return method_; }

private:
    //- The matrix is C' Mf C
    void setUp(scalar step, const sparseMatrix& mass, sparseMatrix matrix);

    const mimeticMesh& space_;
    const ghostExchange& edges_;
    const List<bool>& fixed_;
    const Time& time_;

    //- The entry 'solver', and 'petscOptions'
    word name_;
    std::string options_;

    bool direct_;
    scalar tolerance_;
    linearSolver::target limits_;

    //- The edges in the plane of a 2-D mesh, for as long as only rounding
    //  drives them. Leaving them out saves two thirds of the unknowns.
    labelList dormant_;
    bool anyDormant_ = false;
    scalar largestSource_ = 0;

    scalar material_ = 0;
    const char* method_ = "explicit steps";

    //- One of the two is set
    std::unique_ptr<linearSolver> solver_;
    std::unique_ptr<splitCurlCurlSolver> split_;

    //- The step of the solver's matrix, and that of the last solve
    scalar preparedStep_ = 0;
    scalar lastStep_ = 0;
    label lastTimeIndex_ = -1;
    label iterations_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
