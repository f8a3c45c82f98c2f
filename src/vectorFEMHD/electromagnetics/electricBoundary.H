// SPDX-License-Identifier: GPL-3.0-or-later
// The potential PotE, and what its patch types mean for the current.

#ifndef vectorFEMHD_electricBoundary_H
#define vectorFEMHD_electricBoundary_H

#include "caseFiles.H"

namespace Foam
{
namespace mhd
{

class electricBoundary
{
public:
    enum class kind
    {
        //- Also every patch that has an image, where nothing is set
        insulating,
        fixedPotential,
        thinWall,
        electrode
    };

    //- Reads PotE; without that file, all patches insulate
    explicit electricBoundary(const fvMesh& mesh);

    kind operator[](const label patchi) const { return kinds_[patchi]; }

    //- The patches of a kind
    labelList patches(kind wanted) const;

    //- Of a thin wall, S
    scalar conductance(label patchi) const;

    //- Into an electrode at the present time, A
    scalar current(label patchi) const;

    //- Stop, because these electrodes' currents have nowhere to go
    [[noreturn]] void refuseCurrents(const labelList& electrodes) const;

    volScalarField& potential() { return potential_; }
    const volScalarField& potential() const { return potential_; }

private:
    volScalarField& potential_;
    List<kind> kinds_;
};

} // namespace mhd
} // namespace Foam

#endif
