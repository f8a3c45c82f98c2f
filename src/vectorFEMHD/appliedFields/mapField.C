// SPDX-License-Identifier: GPL-3.0-or-later

// A measured or computed field: rows of x, y, z, Bx, By, Bz on a grid.
//
//     type map;  file "constant/field.csv";
//
// The table is interpolated to the faces, and the least change is then made
// that leaves no cell a net flux. Cells beyond the map give way first, so that
// the guess made there does not spread to where the field is known.

#include "appliedField.H"
#include "caseFiles.H"
#include "cellReconstruction.H"
#include "fieldTable.H"
#include "fluxProjection.H"
#include "materials.H"
#include "vectorGrid.H"
#include "vectorPotential.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The columns of x, y, z, Bx, By and Bz; -1 for any that a 2-D map leaves out
labelList mapColumns(const fieldTable& table, const polyMesh& mesh)
{
    const wordList names{"x", "y", "z", "Bx", "By", "Bz"};
    labelList columns(table.stated(names));
    if (columns.size())
    {
        return columns;
    }

    const std::vector<label>& numeric = table.numbers().numeric();
    bool inOrder = numeric.size() == 6;
    word lacking;
    forAll(names, i)
    {
        columns.append(table.named(
            i < 3 ? fieldTable::position : fieldTable::field, i % 3));
        inOrder = inOrder && (columns[i] < 0 || columns[i] == numeric[i]);
        if (columns[i] < 0 && mesh.solutionD()[i % 3] > 0 && lacking.empty())
        {
            lacking = names[i];
        }
    }
    if (!lacking.empty() && !inOrder)
    {
        table.refuseColumns("has no column named " + lacking, names);
    }
    if (!lacking.empty())
    {
        std::copy(numeric.begin(), numeric.end(), columns.begin());
        if (table.numbers().headings().size())
        {
            warn(
                "The map " + table.numbers().path() + " has no column named "
                + lacking
                + ", so its columns are taken to be x, y, z, Bx, By and Bz. "
                  "The entry 'columns' can say so, or otherwise.");
        }
    }
    return columns;
}

vectorGrid readMap(const fvMesh& mesh, const dictionary& dict)
{
    const fieldTable table(mesh.time(), dict);
    const labelList columns(mapColumns(table, mesh));
    pointField positions(table.numbers().size(), Zero);
    vectorField values(positions);
    forAll(columns, i)
    {
        if (columns[i] < 0)
        {
            continue;
        }
        const scalar unit = table.unit(
            columns[i], i < 3 ? fieldTable::position : fieldTable::field);
        scalarField column(table.numbers().column(columns[i], i >= 3));
        for (scalar& value : column)
        {
            value *= value == numberTable::gap ? 1 : unit;
        }
        (i < 3 ? positions : values).replace(i % 3, column);
    }
    if (dict.found("origin"))
    {
        positions += readVector(dict, "origin", dimensionsOf::length);
    }
    return {table.numbers(), positions, values};
}

std::string extentOf(const boundBox& box)
{
    std::string text;
    for (direction d = 0; d < 3; ++d)
    {
        text += std::string(d ? ", " : "") + "xyz"[d] + " "
                + toText(box.min()[d]) + " to " + toText(box.max()[d]);
    }
    return text + " m";
}

} // namespace

class mapField : public appliedField
{
public:
    ClassName("map");

    mapField(const fvMesh& mesh, const dictionary& dict)
        : appliedField(mesh),
          outside_(readOutside(dict)),
          grid_(readMap(mesh, dict)),
          name_("The map " + fileName(dict.lookup("file"))),
          covered_(mesh.nCells())
    {
        Info << "Applied field: a map of " << label(grid_.planes(0).size())
             << " x " << label(grid_.planes(1).size()) << " x "
             << label(grid_.planes(2).size()) << " points, over "
             << extentOf(grid_.bounds()).c_str() << endl;
        forAll(covered_, celli)
        {
            covered_[celli] = grid_.covers(mesh.cellCentres()[celli]);
        }
        const scalarField metal(
            materials(mesh, readConstant(mesh, "mhdProperties"), 1, 1)
                .conductivity());
        checkCover(dict, metal);
        checkGrid();
        removeDivergence();
        reportMisfit(metal);
    }

    vectorField fluxDensity(
        const pointField& points, const labelUList& cells) const override
    {
        vectorField values(change_, cells);
        forAll(points, i)
        {
            values[i] += sample(points[i], covered_[cells[i]] > 0);
        }
        return values;
    }

    vectorField faceValues() const override { return onFaces_; }

    vectorField
    potential(const pointField& points, const labelUList& cells) const override
    {
        if (returnReduce(cellPotential_.empty(), andOp<bool>()))
        {
            cellPotential_ =
                vectorPotential(mesh(), onFaces_ & mesh().faceAreas());
        }
        const pointField centres(mesh().cellCentres(), cells);
        vectorField values(cellPotential_, cells);
        values += 0.5 * (fluxDensity(centres, cells) ^ (points - centres));
        return values;
    }

private:
    static word readOutside(const dictionary& dict)
    {
        checkKeywords(dict, fieldTable::withKeywords({"origin", "outside"}));
        return readChoice(
            dict, "outside", {"error", "nearest", "zero"}, "error");
    }

    vector sample(const point& position, const bool covered) const
    {
        return covered || outside_ != "zero" ? grid_(position, covered ? 1 : 0)
                                             : vector::zero;
    }

    void checkCover(const dictionary& dict, const scalarField& metal) const
    {
        bool flat = false;
        for (direction d = 0; d < 3; ++d)
        {
            flat =
                flat
                || (grid_.planes(d).size() == 1 && mesh().solutionD()[d] > 0);
        }
        DynamicList<point> beyond;
        forAll(metal, celli)
        {
            if (metal[celli] > 0 && (flat || covered_[celli] == 0))
            {
                beyond.append(mesh().cellCentres()[celli]);
            }
        }
        const label count = returnReduce(beyond.size(), sumOp<label>());
        if (count == 0)
        {
            return;
        }
        const std::string fault = name_ + " does not cover the metal. It spans "
                                  + extentOf(grid_.bounds())
                                  + ", and has no values for "
                                  + std::to_string(count) + " cells, within "
                                  + extentOf(boundBox(beyond, true)) + ".";
        if (outside_ == "error" || gMax(covered_) <= 0)
        {
            refuse(
                dict, fault
                          + " Check 'lengthUnit' and 'origin', or extend the "
                            "map. To continue a map beyond its edge, add one "
                            "of\n    outside zero;\n    outside nearest;");
        }
        Info << fault.c_str() << " The field there is "
             << (outside_ == "zero" && !flat
                     ? "zero, but for the flux that leaves the map."
                     : "continued from its edge.")
             << endl;
    }

    void checkGrid() const
    {
        if (grid_.nFilled())
        {
            warn(
                name_ + " has no field at " + std::to_string(grid_.nFilled())
                + " of its grid's points. They are filled in from their "
                  "neighbours.");
        }
        const scalar mapSize = mag(grid_.bounds().span());
        if (mapSize > 100 * mag(mesh().bounds().span()))
        {
            warn(
                name_ + " is " + toText(mapSize)
                + " m across, far more than the mesh. If its positions are not "
                  "in metres, add an entry such as 'lengthUnit mm;'.");
        }
    }

    void removeDivergence()
    {
        const polyMesh& cells = mesh();
        const faceImages images(cells);
        const scalarField across(images.acrossBoundary(covered_));
        List<bool> exterior(cells.nFaces());
        onFaces_.setSize(cells.nFaces());
        forAll(onFaces_, facei)
        {
            exterior[facei] = images.isExterior(facei);
            const scalar other = cells.isInternalFace(facei)
                                     ? covered_[cells.faceNeighbour()[facei]]
                                 : exterior[facei]
                                     ? 0
                                     : across[facei - cells.nInternalFaces()];
            onFaces_[facei] = sample(
                cells.faceCentres()[facei],
                covered_[cells.faceOwner()[facei]] + other > 0);
        }

        const vectorField& areas = cells.faceAreas();
        const scalarField given(onFaces_ & areas);
        scalarField flux(given);
        makeSolenoidal(
            "appliedField", images, exterior, exterior, flux,
            covered_ + 1e-4 * (1 - covered_));
        flux -= given;
        change_ = cellReconstruction::fromFaces(cells)(flux);
        onFaces_ += flux * areas / max(magSqr(areas), VSMALL);
    }

    void reportMisfit(const scalarField& metal) const
    {
        scalar peak = 0;
        scalar misfit = 0;
        forAll(metal, celli)
        {
            if (metal[celli] > 0 && covered_[celli] > 0)
            {
                peak = max(peak, mag(grid_(mesh().cellCentres()[celli], 0)));
                misfit = max(misfit, mag(change_[celli]));
            }
        }
        reduce(peak, maxOp<scalar>());
        reduce(misfit, maxOp<scalar>());
        const scalar share = misfit / max(peak, max(misfit, VSMALL));
        Info << "Applied field: made free of divergence, with a misfit of "
             << 100 * share << "% of the map's peak in the metal, " << peak
             << " T" << endl;
        if (share > 0.05)
        {
            warn(
                name_
                + " is far from a field without divergence on this mesh. Check "
                  "the order, signs and units of its columns, and that it does "
                  "not vary along a periodic or empty direction.");
        }
    }

    const word outside_;
    const vectorGrid grid_;
    const std::string name_;

    //- 1 in the cells whose centres the map covers, else 0
    scalarField covered_;

    vectorField onFaces_;

    //- What the removal of divergence adds in each cell
    vectorField change_;

    mutable vectorField cellPotential_;
};

defineTypeNameAndDebug(mapField, 0);
addToRunTimeSelectionTable(appliedField, mapField, dictionary);

} // namespace mhd
} // namespace Foam
