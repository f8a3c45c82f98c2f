// SPDX-License-Identifier: GPL-3.0-or-later
// Contact resistance in an edge system. Beyond a contact, a conductor's
// circulation is e + G psi, with psi the jumps of contactFans:
//
//     current along the edges = Me (e + G psi) + K(u) b
//     G' (that current) + (area/R) psi = 0
//
// A gradient has no curl, so Faraday's law needs no change. The edge system is
// solved as ever, with Me G psi as a load. A solve for the potential of the
// whole mesh, parted at the contacts, then corrects psi. That is exact where
// the field diffuses fast, and Anderson's method does the rest.

#ifndef vectorFEMHD_contactJumps_H
#define vectorFEMHD_contactJumps_H

#include "caseSetup.H"
#include "cellElements.H"
#include "contactFans.H"
#include "forceResponse.H"
#include "joinedNumbering.H"
#include "linearSolver.H"

namespace Foam
{
namespace mhd
{

class cutEdges;
class electricBoundary;
class electricWalls;
class magneticBoundary;
class openEnds;

class contactJumps
{
public:
    //- What drives a current beside the electric field. Each may be empty.
    struct drives
    {
        //- u x B in the cells, and its weight on each edge
        const vectorField& motional;
        const scalarField& weights;

        //- The fall of T along each edge, and S in the cells
        const scalarField& fall;
        const scalarField& seebeck;
    };

    //- Solves the edge system for some jumps. Returns their correction, and
    //  sets the largest circulation.
    using trial = std::function<scalarField(const scalarField&, scalar&)>;

    //- Null if the case has no electric contact. The ends may be null.
    static std::unique_ptr<contactJumps>
    New(const mimeticMesh& space, const caseSetup& setup,
        const electricBoundary& electric, const magneticBoundary& boundary,
        const openEnds* ends);

    contactJumps(
        const mimeticMesh& space, const caseSetup& setup,
        const electricBoundary& electric, const magneticBoundary& boundary,
        const openEnds* ends, scalarField resistance);

    label size() const { return fans_.jumps().size(); }

    //- Follow the edge system. The matrix is this rank's share of Me, from that
    //  conductivity and those cuts.
    void update(
        const sparseMatrix& mass, const scalarField& sigma,
        const cutEdges& cuts);

    //- The parts of the conductors, in an order in which each holds the last
    enum class part
    {
        cells,
        thinWalls,
        beyondEnds
    };

    //- This rank's share of Me G psi, up to a part
    scalarField
    load(const scalarField& jumps, part last = part::beyondEnds) const;

    scalarField correction(
        const scalarField& jumps, const scalarField& circulation,
        const drives& more);

    //- Repeat a trial until its jumps hold. The last call is for those.
    static void
    iterate(scalarField& jumps, const trial& solve, scalar tolerance);

    //- Add the jumps to the induction model's response, in which each edge has
    //  two unknowns, e first
    void addTo(
        forceResponse& response, const vectorField& B,
        const scalarField& weights) const;

    // Results, in contactResults.C

    //- The induction model gives each edge the mean u x B of its cells. Note
    //  how that of each side of a contact differs, for drive() and squares().
    void splitMotion(
        const vectorField& motional, const scalarField& weights,
        const ghostExchange& edges);

    //- What the jumps add to the electric field in the cells
    vectorField field(const scalarField& jumps) const
    {
        return moments(ofJumps_(jumps), scalarField(), &row::area);
    }

    //- The same for J/sigma. The edges' weights may be empty.
    vectorField
    drive(const scalarField& jumps, const scalarField& weights) const
    {
        return moments(ofJumps_(jumps) + motionParts_, weights, &row::dual);
    }

    //- What they take from the potential of the cells, and of a thin wall's
    //  face
    scalarField inCells(const scalarField& jumps) const;
    scalar onWall(const scalarField& jumps, label facei) const;

    //- What they add to a thin wall's circulation along an edge's slot
    scalar alongWall(const scalarField& jumps, label slot) const;

    //- 1 in the cells that touch a contact, else 0
    const scalarField& touched() const { return touched_; }

    //- In those cells, the integral of the field's square
    scalarField
    squares(const scalarField& jumps, const scalarField& circulation) const;

    //- For each cell, the heat of its contacts, W
    scalarField heat(const scalarField& jumps) const;

private:
    //- An edge of a piece of conductor that touches a contact
    struct row
    {
        label cell;
        label slot;
        vector primal;

        //- The dual area, and that as far as it conducts in a cut cell
        vector area;
        vector dual;

        part within;
        bool isWall;

        //- Tells the two sides of a contact apart along one edge
        bool hasJump;
    };

    //- A contact's share at one point if its face is wet, and the cells that it
    //  heats, or -1
    struct junction
    {
        label face;
        scalar conductance;
        label cells[2];
    };

    struct assembly;

    //- The fan is a cell or the wall. The factor multiplies the Hodge matrix.
    void addPiece(
        assembly& parts, const elementList& sides, label celli, label fan,
        part within, scalar factor);
    void addThinWalls(
        assembly& parts, const electricWalls& walls, const openEnds* ends);
    void addJunctions(assembly& parts, label facei, const openEnds* ends);

    //- Scale the rows' Hodge matrix and dual areas as the edge system's are
    void followCuts(const cutEdges& cuts);

    //- From the rows' circulations to their currents
    sparseMatrix conductance() const;

    //- This rank's share of the matrix of the jumps alone
    sparseMatrix ownMatrix() const;

    //- The field in the cells that has these circulations on the rows
    vectorField moments(
        const scalarField& along, const scalarField& weights,
        vector row::*area) const;

    //- The mean of a fan's jumps over the corners of a face
    scalar faceMean(const scalarField& jumps, label fan, label facei) const;

    const mimeticMesh& space_;
    const caseSetup& setup_;
    const List<bool>& fixedEdges_;
    const scalarField resistance_;
    const contactFans fans_;

    std::vector<row> rows_;
    std::vector<junction> junctions_;
    scalarField touched_;

    //- For each row; see splitMotion()
    scalarField motionParts_;

    //- The rows' circulations from those of the edges, and from the jumps; and
    //  their Hodge matrix at unit conductivity, without cuts and with them
    sparseMatrix ofEdges_;
    sparseMatrix ofJumps_;
    sparseMatrix uncutHodge_;
    sparseMatrix hodge_;

    //- The voltage of each junction, from the jumps
    sparseMatrix voltages_;

    scalarField sigma_;

    //- The conductance of each junction, and the matrix of conductance()
    scalarField across_;
    sparseMatrix conductance_;

    //- The potentials of the points and of the other fans, the jumps from
    //  those, and the ones that perfect conductors hold
    const joinedNumbering nodes_;
    const ghostExchange exchange_;
    sparseMatrix ofNodes_;
    List<bool> held_;
    linearSolver solver_;
};

} // namespace mhd
} // namespace Foam

#endif
