// SPDX-License-Identifier: GPL-3.0-or-later
// A coarse level for overlapping subdomains, on any mesh.
//
// A sweep over the subdomains is slowest for a pressure or a potential that
// varies gently across many of them. So each subdomain has a coarse unknown for
// each such kind: the error that a sweep leaves of a unit value in it. That is
// a hat, with the flow and the current that go with it. Subdomains that share
// no neighbour are probed in the same sweep.

#ifndef vectorFEMHD_coarseLevel_H
#define vectorFEMHD_coarseLevel_H

#include "linearSolver.H"
#include "petscMatrix.H"

#include <petscksp.h>

namespace Foam
{
namespace mhd
{

class coarseLevel
{
public:
    //- Follows each sweep of a solver's preconditioner from now on. The
    //  subdomains are this rank's, as lists of global rows.
    coarseLevel(
        KSP solver, Mat matrix, const List<labelList>& subdomains,
        const linearSolver::coarseRows& rows);

private:
    static PetscErrorCode apply(PC both, Vec source, Vec x);

    //- Ones between the subdomains that the matrix joins
    void findNeighbours(const labelList& parts, label nParts, petscMatrix&);

    void probe(const labelList& parts, label nParts, const labelList& kinds);
    void factorise();

    Mat matrix_;
    petscObject<PC, PCDestroy> sweep_;
    petscObject<PC, PCDestroy> factors_;
    petscMatrix basis_;
    petscVector weights_;
    petscVector fine_;
    petscVector coarseSource_;
    petscVector coarseSolution_;
};

} // namespace mhd
} // namespace Foam

#endif
