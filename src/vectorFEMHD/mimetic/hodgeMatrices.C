// SPDX-License-Identifier: GPL-3.0-or-later

#include "hodgeMatrices.H"
#include "dictionaryInput.H"
#include "hexShapeFunctions.H"
#include "polyhedralHodge.H"
#include "cellShape.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

namespace
{

//- A hexahedral cell, with its faces and edges in the paper's order
class hexCell
{
public:
    hexCell(const polyMesh& mesh, const label celli)
        : mesh_(mesh),
          shape_(mesh.cellShapes()[celli])
    {
        if (shape_.model().name() != "hex")
        {
            refuse("The entry 'hodge' in constant/mhdProperties selects "
                   "hexahedral elements, but the mesh has other cells. Set it "
                   "to polyhedral.");
        }
    }

    hexShapeFunctions functions() const
    {
        FixedList<point, 8> corners;
        forAll(corners, i)
        {
            corners[i] = mesh_.points()[shape_[i]];
        }
        return hexShapeFunctions(corners);
    }

    elementList orderFaces(const elementList& faces) const
    {
        elementList ordered(faces);
        for (const element& item : faces)
        {
            vector middle(Zero);
            for (const label pointi : mesh_.faces()[item.slot])
            {
                middle += local(pointi) / 4;
            }
            ordered[position(middle, hexShapeFunctions::faceMiddle)] = item;
        }
        return ordered;
    }

    elementList orderEdges(const elementList& edges) const
    {
        elementList ordered(edges);
        for (const element& item : edges)
        {
            const vector start = local(item.ends.start());
            const vector end = local(item.ends.end());
            element& placed = ordered[position(
                (start + end) / 2, hexShapeFunctions::edgeMiddle)];
            placed = item;
            placed.sign *= cmptSum(end - start) > 0 ? 1 : -1;
        }
        return ordered;
    }

private:
    vector local(const label pointi) const
    {
        return hexShapeFunctions::corner(
            std::find(shape_.begin(), shape_.end(), pointi) - shape_.begin());
    }

    static label position(const vector& middle, vector (*middleOf)(label))
    {
        label i = 0;
        while (middleOf(i) != middle)
        {
            ++i;
        }
        return i;
    }

    const polyMesh& mesh_;
    const cellShape& shape_;
};

//- Full local matrices outgrow the room for diagonal ones. This makes room at
//  once for all the cells, at the rate of those that are done.
void makeRoom(
    sparseMatrix::entryList& entries, const label done, const label nCells)
{
    if (done > 0 && 20 * entries.size() > 19 * entries.capacity())
    {
        entries.reserve(size_t(1.5 * scalar(entries.size()) * nCells / done));
    }
}

} // namespace

sparseMatrix faceHodge(
    const mimeticMesh& space, const scalarField& coefficient,
    const hodgeType type)
{
    const polyMesh& mesh = space.mesh();
    sparseMatrix::entryList entries;
    entries.reserve(7 * coefficient.size());
    forAll(coefficient, celli)
    {
        makeRoom(entries, celli, coefficient.size());
        const elementList faces = cellFaces(mesh, celli);
        if (type == hodgeType::polyhedral)
        {
            polyhedralHodge(faces).addTo(entries, faces, coefficient[celli]);
        }
        else
        {
            const hexCell hex(mesh, celli);
            hex.functions()
                .faceMatrix(type == hodgeType::lumped)
                .addTo(entries, hex.orderFaces(faces), coefficient[celli]);
        }
    }
    return sparseMatrix(mesh.nFaces(), mesh.nFaces(), entries);
}

sparseMatrix edgeHodge(
    const mimeticMesh& space, const scalarField& coefficient,
    const hodgeType type)
{
    sparseMatrix::entryList entries;
    entries.reserve(13 * coefficient.size());
    forAll(coefficient, celli)
    {
        makeRoom(entries, celli, coefficient.size());
        const elementList edges = cellEdges(space, celli);
        if (type == hodgeType::polyhedral)
        {
            polyhedralHodge(edges).addTo(entries, edges, coefficient[celli]);
        }
        else
        {
            const hexCell hex(space.mesh(), celli);
            hex.functions()
                .edgeMatrix(type == hodgeType::lumped)
                .addTo(entries, hex.orderEdges(edges), coefficient[celli]);
        }
    }
    return sparseMatrix(space.edges().size(), space.edges().size(), entries);
}

} // namespace mhd
} // namespace Foam
