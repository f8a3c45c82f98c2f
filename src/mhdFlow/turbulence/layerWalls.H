// SPDX-License-Identifier: GPL-3.0-or-later
// The hartmannWall patches of a flow with a turbulence model, as its wall
// function. Each face takes its profile and its nut from layerLaw.
//
// The models would sustain turbulence in the shear of any Hartmann layer. So
// they produce none in one that the law finds laminar.

#ifndef vectorFEMHD_layerWalls_H
#define vectorFEMHD_layerWalls_H

#include "eddyCompat.H"
#include "solvedFlow.H"

namespace Foam
{
namespace mhd
{

class layerWalls
{
public:
    explicit layerWalls(const solvedFlow& flow);

    bool exist() const { return patches_.size() > 0; }

    //- Whether a field crosses any of them
    bool inField() const { return gMax(steepness_) > 0; }

    //- Set the walls from the flow, and the steady field on the whole mesh. The
    //  speeds move by a part of their change, which is returned over the
    //  largest speed.
    scalar follow(const vectorField& B, scalar relaxation);

    //- Take the laminar layers out of the production of k
    void limitProduction(scalarField& production) const;

    //- Warn of other walls, whose wall function misses a Hartmann layer
    void checkOtherWalls(const vectorField& B) const;

private:
    //- sigma (B . n)^2/rho at each face, 1/s
    scalarField normalRate(const fvPatch& patch, const vectorField& B) const;

    //- Function objects take the shear from the whole mesh's patches
    void show(
        const fvPatch& patch, const scalarField& flattening,
        const scalarField& viscosity) const;

    void findDepths();

    const solvedFlow& flow_;
    const fluidRegion& region_;
    const volVectorField& U_;
    const volScalarField& nu_;
    volScalarField& nut_;
    labelList patches_;
    std::unique_ptr<compat::nearestWall> nearest_;

    //- How close each cell's gradients reach to those patches
    scalarField depth_;

    //- On their faces, in order: the speed, one less the intermittency, and the
    //  reciprocal of the laminar layer's thickness
    scalarField speed_;
    scalarField laminar_;
    scalarField steepness_;
};

} // namespace mhd
} // namespace Foam

#endif
