// SPDX-License-Identifier: GPL-3.0-or-later
// The numerical dissipation, as a share of the total:
//
//     share = the stabilisation's power / (that + Joule heat + friction)
//
// It estimates the relative error of a flow rate or a pressure drop.

#ifndef vectorFEMHD_meshDrag_H
#define vectorFEMHD_meshDrag_H

#include "forceCoupling.H"

namespace Foam
{
namespace mhd
{

class meshDrag
{
public:
    meshDrag(
        const caseSetup& setup, const flowModel& flow,
        const electromagneticModel& model, const forceCoupling& coupling)
        : setup_(setup),
          flow_(flow),
          model_(model),
          coupling_(coupling)
    {
    }

    //- Set the share and the field 'meshDrag', W/m^3, from up-to-date results
    void update();

    scalar share() const { return share_; }

    //- Log it for a result that is written, and warn if it is large
    void report();

private:
    //- The power that the field takes from the flow, given its Joule heat, W
    scalar braking(scalar heat) const;

    //- Warn if viscous drag in tetrahedra matters
    void checkTetrahedra() const;

    const caseSetup& setup_;
    const flowModel& flow_;
    const electromagneticModel& model_;
    const forceCoupling& coupling_;

    //- Null until the run is stabilised
    volScalarField* field_ = nullptr;

    scalar share_ = 0;
    bool warned_ = false;
};

} // namespace mhd
} // namespace Foam

#endif
