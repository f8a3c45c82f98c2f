// SPDX-License-Identifier: GPL-3.0-or-later
// The conductors of a case as one network: fluid and solid cells, thin walls,
// electrodes, and the circuit that closes a 2-D case across its span.
//
// The links of the faces come first, then those of the thin walls.

#ifndef vectorFEMHD_currentCircuit_H
#define vectorFEMHD_currentCircuit_H

#include "caseSetup.H"
#include "forceResponse.H"
#include "thinWallLayout.H"

namespace Foam
{
namespace mhd
{

class currentCircuit
{
public:
    currentCircuit(
        const faceLinks& faces, const caseSetup& setup,
        const electricBoundary& electric);

    network& graph() { return *graph_; }
    const network& graph() const { return *graph_; }

    const std::vector<thinWallLayout::link>& wallLinks() const
    {
        return wallLinks_;
    }

    //- Conductances of all links. The resistances are those of the two halves
    //  of each face's link, at unit conductivity.
    scalarField conductance(
        const scalarField& nearResistance, const scalarField& farResistance,
        const scalarField& sigma) const;

    //- Take the potential of fixedValue patches from the links that end there
    void subtractGroundPotential(scalarField& voltage) const;

    //- The electrodes' currents at their nodes; empty if there are none.
    //  Refuses currents that have nowhere to go.
    scalarField source() const;

    //- The same, beside currents that are set through faces. Takes from those
    //  what rounding has left over.
    scalarField source(scalarField& setCurrents) const;

    //- Set the values of thin walls and electrodes from those of their nodes
    void
    setPatchValues(const scalarField& potential, volScalarField& field) const;

    //- A cell beside each owned node
    labelList homeCells() const;

    //- Where each owned node lies
    std::vector<nodePlace> places() const;

private:
    const faceLinks& faces_;
    const electricBoundary& electric_;
    const labelList electrodes_;

    //- The item of the first electrode; the others follow it
    const label firstElectrode_;

    std::vector<thinWallLayout::link> wallLinks_;
    std::unique_ptr<network> graph_;
};

} // namespace mhd
} // namespace Foam

#endif
