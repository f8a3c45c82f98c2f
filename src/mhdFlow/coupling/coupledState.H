// SPDX-License-Identifier: GPL-3.0-or-later
// The unknowns of a coupled solve as one vector, scaled to velocities: U, p,
// the free faces' flux and felt work, the subscale velocity, the coupled
// scalars, and the driving force.

#ifndef vectorFEMHD_coupledState_H
#define vectorFEMHD_coupledState_H

#include "checkerboardDamping.H"
#include "flowBalance.H"
#include "lorentzCoupling.H"

#ifndef VECTORFEMHD_NO_DEPRECATED
#include "fieldContact.H"
#endif

namespace Foam
{
namespace mhd
{

//- Values of those unknowns, or their changes, each in its own unit
struct flowValues
{
    vectorField U;
    scalarField p;

    //- On all faces. The work is that of flowBalance::defer().
    scalarField flux;
    scalarField felt;

    //- The scalars on the whole mesh, one after the other
    scalarField carried;

    //- Along the mean velocity that is held, N/m^3
    scalar drive;

    //- The stabilisation's velocity; empty if it has none
    vectorField subscale;
};

class coupledState
{
public:
    //- Only a solve with a coupled matrix defers work
    coupledState(lorentzCoupling& lorentz, bool defers);

    const scalarField& felt() const { return felt_; }

    flowBalance& balance() { return balance_; }

    const checkerboardDamping& checkerboards() const { return checkerboards_; }

    //- Follow the field and the materials, before the flow is solved. Inertia
    //  is the reciprocal of the time step's weight; zero if steady.
    void update(scalar inertia);

    //- Give the balance its forces, with the model's
    void load(const vectorField& lorentzForce);

    //- Of a steady run that starts from results, which lack the work that the
    //  cells feel. It is all of it, if the fluxes then fit far better.
    void resume(const vectorField& lorentzForce);

    //- Of the state that was last loaded
    void warnOfCheckerboard() const;

    //- None unless the run is steady
    const std::vector<coupledScalar*>& scalars() const { return scalars_; }

    //- The highest rate at which their forces could set the fluid moving, 1/s
    scalar stirring() const;

    //- The cube root of the volume
    scalar length() const { return length_; }

    //- The pressure, and each scalar, that go with a speed of 1 m/s
    scalar pressureScale() const { return pressureScale_; }
    const scalarField& scalarScales() const { return scalarScales_; }

    void setScales(scalar inertia);

    //- The present fields
    scalarField take();

    //- Set the fields
    void give(const scalarField& state);

    scalarField pack(const flowValues& values) const;
    flowValues unpack(const scalarField& state) const;

    //- The largest velocity in a vector, of a cell or of a face
    scalar speed(const scalarField& state) const;

    //- The same, with the pressure and the drive counted as velocities
    scalar flowSize(const scalarField& state) const;

    //- A correction's size, over that of the flow
    scalar
    relativeSize(const scalarField& change, const scalarField& state) const;

    //- Whether a flow is of the size of its own correction, and nothing beside
    //  the pressure
    bool isNoise(const scalarField& change, const scalarField& state) const;

    //- The largest change of the cells' velocity in this time step
    scalar stepChange() const;

#ifndef VECTORFEMHD_NO_DEPRECATED
    coupledScalar* carried() const
    {
        return scalars_.empty() ? nullptr : scalars_[0];
    }
    scalar carriedScale() const
    {
        return scalars_.empty() ? 1 : scalarScales_[0];
    }
#endif

private:
    //- Call a function with each value in the vector's order, and with its
    //  scale
    template<class Values, class Function>
    void forValues(Values& values, const Function& visit) const;

    lorentzCoupling& lorentz_;
    flowEquations& fluid_;
    flowBalance balance_;
    checkerboardDamping checkerboards_;
    const scalar length_;
    std::vector<coupledScalar*> scalars_;

    //- The free faces, and their areas
    labelList free_;
    scalarField areas_;

    //- On all faces, if work is deferred
    const bool defers_;
    scalarField felt_;

    //- For each free face, the work that drives a speed of 1 m/s through it
    scalarField workScales_;

    scalar pressureScale_ = 1;
    scalar driveScale_ = 1;
    scalarField scalarScales_;

    //- The state holds p less this
    scalar pressureLevel_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
