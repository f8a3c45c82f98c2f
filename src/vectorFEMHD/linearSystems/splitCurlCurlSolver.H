// SPDX-License-Identifier: GPL-3.0-or-later
// Solves A e = source, with A = M + step C' Mf C, as three scalar diffusion
// problems. That takes a mesh of hexahedra, and one material.
//
// The curl of a gradient G vanishes. So with any diagonal D on the points,
//
//     e = (I + step G D^-1 G' M) x    turns A into    A + step M G D^-1 G' M
//
// For one D this is the vector Laplacian. On bricks it does not couple edges of
// different directions, and on other hexahedra only weakly. A cycle of plain
// multigrid then does the work of AMS, for a fraction of its time and memory.

#ifndef vectorFEMHD_splitCurlCurlSolver_H
#define vectorFEMHD_splitCurlCurlSolver_H

#include "edgeLines.H"
#include "linearSolver.H"

namespace Foam
{
namespace mhd
{

class splitCurlCurlSolver
{
public:
    struct system
    {
        //- This rank's share of A, with no entries for the fixed edges
        const sparseMatrix& matrix;

        //- The diagonal of M, summed over ranks
        const scalarField& mass;

        const List<bool>& fixed;
        scalar step;

        //- mu sqrt(sigma)
        scalar material;
    };

    //- Null if the system does not split, which a trial product finds out.
    //  Given this rank's share of the product with M, which need not be
    //  diagonal, any system on hexahedra is taken.
    static std::unique_ptr<splitCurlCurlSolver>
    New(const mimeticMesh& space, const ghostExchange& edges,
        const system& equations, const std::string& options,
        const linearSolver::linearOperator& wholeMass = nullptr);

    //- False if the split matrix is only a preconditioner. Then a solve needs
    //  its operator.
    bool isExact() const { return departure_ < 1e-7; }

    //- Whether the system splits, but for rounding in the mesh's points
    bool isClose() const { return departure_ < 1e-3; }

    void guessFromEarlierSolutions() { solver_->guessFromEarlierSolutions(); }

    //- With an operator, that is solved, and A only preconditions it
    linearSolver::result solve(
        const linearSolver::linearOperator& apply, bool symmetric,
        const scalarField& source, const linearSolver::target& limits);

private:
    splitCurlCurlSolver(const mimeticMesh& space, const ghostExchange& edges);

    void weigh(const system& equations, const edgeSuccessors& next);

    //- Numbers the unknowns, and gives the slots of the next edges
    std::vector<std::array<label, 2>> number(const edgeSuccessors& next);

    //- The split matrix
    sparseMatrix assemble(const system& equations, const edgeSuccessors& next);

    //- How far the split matrix is from the true one, in a trial product
    scalar departure(const sparseMatrix& split, const system& equations) const;

    //- The circulation e that goes with the unknowns
    scalarField circulation(const scalarField& unknowns) const;

    //- An edge load as the split system takes it
    scalarField scaled(const scalarField& load) const;

    const mimeticMesh& space_;
    const ghostExchange& edges_;
    const ghostExchange points_;
    linearSolver::linearOperator wholeMass_;

    //- x over the unknown: the edge's length over the mean, negative if it runs
    //  downwards. A constant is then what multigrid expects of it.
    scalarField lengths_;

    //- The diagonal of M times that
    scalarField sections_;

    //- step/D; zero at the ends of fixed edges
    scalarField gauge_;

    //- The edges' slots, then the edges that continue them on other ranks
    sharedNumbering unknowns_;
    std::unique_ptr<ghostExchange> exchange_;
    std::unique_ptr<linearSolver> solver_;
    scalar departure_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
