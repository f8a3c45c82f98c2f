// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshDrag.H"
#include "lorentzCoupling.H"
#include "hartmannWall.H"
#include "patchRoles.H"

namespace Foam
{
namespace mhd
{

namespace
{

const scalar mostShare = 0.02;

//- Of the viscous drag on tetrahedra, at any size
const scalar errorOnTetrahedra = 0.1;

} // namespace

scalar meshDrag::braking(const scalar heat) const
{
    // The heat of a current that is fed in is no drag.
    const scalar motional = gSum(
        setup_.material.conductivity() * setup_.mesh.cellVolumes()
        * magSqr(flow_.U().primitiveField() ^ model_.fluxDensity()));
    return min(heat, motional);
}

void meshDrag::update()
{
    const lorentzCoupling* lorentz = coupling_.lorentz();
    if (!field_ && !(lorentz && lorentz->stabiliser().isActive()))
    {
        return;
    }
    const fvMesh& mesh = setup_.mesh;
    if (!field_)
    {
        field_ = &newField<volScalarField>(
            mesh, "meshDrag", dimPower / dimVolume, word("zeroGradient"));
    }

    const scalar heat = model_.dissipation();
    const scalar braked = braking(heat);
    const stabilisation& terms = lorentz->stabiliser();
    scalarField power(lorentz->flow().region().inWhole(scalarField(
        terms.stressPower() + terms.subscalePower(lorentz->modelForce()))));
    const scalar whole = gSum(power) + braked + flow_.dissipation();
    power += braked / (heat + ROOTVSMALL) * model_.misfitHeat();
    share_ = gSum(power) / (whole + ROOTVSMALL);
    field_->primitiveFieldRef() = power / mesh.cellVolumes();
    field_->correctBoundaryConditions();
}

void meshDrag::checkTetrahedra() const
{
    const lorentzCoupling* lorentz = coupling_.lorentz();
    if (!lorentz)
    {
        return;
    }
    const fvMesh& mesh = lorentz->flow().region().mesh();
    scalarField isTetrahedron(mesh.nCells());
    forAll(isTetrahedron, celli)
    {
        isTetrahedron[celli] = mesh.cells()[celli].size() == 4;
    }
    if (gMax(isTetrahedron) <= 0)
    {
        return;
    }
    const scalarField friction(lorentz->flow().friction(true));
    if (errorOnTetrahedra * gSum(isTetrahedron * friction)
        > mostShare * (gSum(friction) + braking(model_.dissipation())))
    {
        warn("Much of the drag is viscous, and in tetrahedra. Finite volumes "
             "make that about a tenth too large, however small the cells. "
             "Snapped cells do not, nor do those of polyDualMesh.");
    }
}

void meshDrag::report()
{
    if (!field_)
    {
        checkTetrahedra();
        return;
    }
    const std::string text = "The mesh's share of the drag is "
                             + toText(std::round(1e4 * share_) / 100) + "%";
    Info << text.c_str() << endl;
    if (share_ <= mostShare || warned_)
    {
        return;
    }
    warned_ = true;

    const scalarField& density = field_->primitiveField();
    const scalar peak = gMax(density);
    const label celli = findMax(density);
    const point place = returnReduce(
        celli >= 0 && density[celli] == peak ? setup_.mesh.cellCentres()[celli]
                                             : point(-VGREAT, -VGREAT, -VGREAT),
        maxOp<point>());
    bool sticks = false;
    for (const fvPatchVectorField& patch : flow_.U().boundaryField())
    {
        sticks = sticks || (isNoSlip(patch) && !isA<hartmannWall>(patch));
    }
    warn(
        text
        + ", and the flow may be off by as much, or by several times that. "
          "Refine where the field 'meshDrag' is large, which is most so near ("
        + toText(place.x()) + " " + toText(place.y()) + " " + toText(place.z())
        + ")."
        + (sticks ? " A wall that the field crosses needs hartmannWall, or "
                    "cells within its layer."
                  : ""));
}

} // namespace mhd
} // namespace Foam
