// SPDX-License-Identifier: GPL-3.0-or-later
// The linear system of a coupled solve: the flow's terms on the fluid's mesh,
// joined to the electromagnetic model's on the whole mesh, and solved as
// solvers/coupled in fvSolution selects.

#ifndef vectorFEMHD_coupledSystem_H
#define vectorFEMHD_coupledSystem_H

#include "coupledMatrix.H"
#include "electromagneticModel.H"
#include "singlePhaseFlow.H"

namespace Foam
{
namespace mhd
{

class coupledSystem
{
public:
    coupledSystem(singlePhaseFlow& flow, const electromagneticModel& model);

    //- Whether there is a matrix, made with the present controls
    bool isAssembled() const
    {
        return matrix_ && revision_ == flow_.controls().revision();
    }
    void forget() { matrix_.reset(); }

    //- See coupledMatrix::flowTerms
    void assemble(
        const fvVectorMatrix& momentum, const surfaceScalarField& mobility,
        const vectorField& carried, scalar inertia, scalar pressureScale);

    //- Four values for each cell of the fluid, as in coupledMatrix. Stops the
    //  run if the solve fails.
    scalarField
    solve(const scalarField& residual, scalar relTol, label& iterations);

private:
    //- The whole mesh's item for each of the fluid's
    labelList items() const;

    singlePhaseFlow& flow_;
    const fluidRegion& region_;
    const electromagneticModel& model_;
    const faceLinks whole_;
    network pressure_;
    std::unique_ptr<coupledMatrix> matrix_;
    label revision_ = -1;
};

} // namespace mhd
} // namespace Foam

#endif
