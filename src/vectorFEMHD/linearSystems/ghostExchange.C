// SPDX-License-Identifier: GPL-3.0-or-later

#include "ghostExchange.H"
#include "fieldLoops.H"
#include "petscSupport.H"

#include <petscsf.h>
#include <vector>

namespace Foam
{
namespace mhd
{

struct ghostExchange::graph
{
    petscObject<PetscSF, PetscSFDestroy> forest;

    void reduce(scalar* owned, const scalar* ghosts, MPI_Op operation) const
    {
        const petscScope scope;
        check(PetscSFReduceBegin(forest, MPIU_REAL, ghosts, owned, operation));
        check(PetscSFReduceEnd(forest, MPIU_REAL, ghosts, owned, operation));
    }
};

ghostExchange::ghostExchange(const sharedNumbering& numbering)
    : numbering_(numbering)
{
    if (!Pstream::parRun())
    {
        return;
    }

    const globalIndex owned(numbering.nOwned());
    std::vector<PetscSFNode> owners;
    for (label slot = numbering.nOwned(); slot < numbering.size(); ++slot)
    {
        const label rank = owned.whichProcID(numbering.global(slot));
        owners.push_back(
            {PetscMPIInt(rank),
             PetscInt(owned.toLocal(rank, numbering.global(slot)))});
    }

    const petscScope scope;
    graph_.reset(new graph);
    check(PetscSFCreate(PETSC_COMM_WORLD, graph_->forest.reset()));
    check(PetscSFSetGraph(
        graph_->forest, numbering.nOwned(), PetscInt(owners.size()), nullptr,
        PETSC_COPY_VALUES, owners.data(), PETSC_COPY_VALUES));
    check(PetscSFSetUp(graph_->forest));
}

ghostExchange::~ghostExchange() = default;

void ghostExchange::share(scalarField& values) const
{
    if (graph_)
    {
        const petscScope scope;
        scalar* owned = values.begin();
        scalar* ghosts = owned + numbering_.nOwned();
        check(PetscSFBcastBegin(
            graph_->forest, MPIU_REAL, owned, ghosts, MPI_REPLACE));
        check(PetscSFBcastEnd(
            graph_->forest, MPIU_REAL, owned, ghosts, MPI_REPLACE));
    }
}

void ghostExchange::sum(scalarField& values) const
{
    if (graph_)
    {
        graph_->reduce(
            values.begin(), values.begin() + numbering_.nOwned(), MPI_SUM);
        share(values);
    }
}

void ghostExchange::sum(vectorField& values) const
{
    for (direction i = 0; graph_ && i < 3; ++i)
    {
        scalarField part(values.component(i));
        sum(part);
        values.replace(i, part);
    }
}

void ghostExchange::maximum(scalarField& values) const
{
    if (graph_)
    {
        graph_->reduce(
            values.begin(), values.begin() + numbering_.nOwned(), MPI_MAX);
        share(values);
    }
}

scalar ghostExchange::dot(const scalarField& a, const scalarField& b) const
{
    return returnReduce(localDot(a, b, numbering_.nOwned()), sumOp<scalar>());
}

void uniteBits(std::vector<std::uint64_t>& words)
{
    if (Pstream::parRun())
    {
        const petscScope scope;
        check(PetscErrorCode(MPI_Allreduce(
            MPI_IN_PLACE, words.data(), int(words.size()), MPI_UINT64_T,
            MPI_BOR, PETSC_COMM_WORLD)));
    }
}

} // namespace mhd
} // namespace Foam
