// SPDX-License-Identifier: GPL-3.0-or-later
// Restricted additive Schwarz, with incompleteFactors on each rank, for
//
//     M = Z' A Z + G G'
//
// Unknowns at one place are paired, so that the potentials of flux and current
// on an edge are eliminated together.

#ifndef vectorFEMHD_overlappingFactors_H
#define vectorFEMHD_overlappingFactors_H

#include "incompleteFactors.H"
#include "overlappingSystem.H"
#include "pointField.H"

namespace Foam
{
namespace mhd
{

class overlappingFactors
{
public:
    //- The scales multiply the rows and the columns of Z' A Z, and give it a
    //  unit diagonal. They are zero for unknowns that are not used. Memory
    //  peaks here, so the matrices and the places are freed on the way.
    overlappingFactors(
        overlappingSystem& system, const scalarField& rowScales,
        const scalarField& columnScales, distributedMatrix G,
        pointField& places);

    //- Takes and gives the rank's own unknowns. Further values pass unchanged.
    scalarField solve(scalarField source) const;

private:
    //- Give the used unknowns positions, two to a node
    void pairUp(
        const overlappingSystem& system, const scalarField& used,
        const pointField& places);

    //- Renumber the nodes by reverse Cuthill-McKee
    void order(const overlappingSystem& system);

    //- For each position its unknown, or -1
    labelList unknowns() const;

    bool isStable() const;

    const sharedNumbering slots_;
    const ghostExchange exchange_;

    //- For each unknown: twice its node, plus one for the second; or -1
    labelList positions_;

    label nNodes_ = 0;
    std::unique_ptr<incompleteFactors> factors_;
};

} // namespace mhd
} // namespace Foam

#endif
