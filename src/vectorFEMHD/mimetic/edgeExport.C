// SPDX-License-Identifier: GPL-3.0-or-later

#include "edgeExport.H"
#include "dictionaryInput.H"
#include "OSspecific.H"

#include <fstream>

namespace Foam
{
namespace mhd
{

void writeEdges(
    const fileName& path, const mimeticMesh& space,
    const edgeCirculation& circulation)
{
    const pointField& points = space.mesh().points();
    const label n = space.edges().nOwned();

    mkDir(path.path());
    std::ofstream os(path.c_str());
    os.precision(10);
    const auto put = [&os](const vector& v)
    { os << v.x() << ' ' << v.y() << ' ' << v.z() << '\n'; };

    os << "# vtk DataFile Version 2.0\nEdge circulations\nASCII\n"
       << "DATASET POLYDATA\nPOINTS " << points.size() << " double\n";
    std::for_each(points.begin(), points.end(), put);

    os << "LINES " << n << ' ' << 3 * n << '\n';
    for (label slot = 0; slot < n; ++slot)
    {
        const edge& ends = space.meshEdge(slot);
        os << "2 " << ends.start() << ' ' << ends.end() << '\n';
    }

    os << "CELL_DATA " << n
       << "\nSCALARS circulation double\nLOOKUP_TABLE default\n";
    for (label slot = 0; slot < n; ++slot)
    {
        os << circulation[slot] << '\n';
    }

    os << "VECTORS tangentialField double\n";
    for (label slot = 0; slot < n; ++slot)
    {
        const vector along = space.meshEdge(slot).vec(points);
        put(circulation[slot] * along / magSqr(along));
    }

    if (!os.flush())
    {
        refuse(
            "The file " + path
            + " could not be written. Check the disk's free space and the "
              "case's permissions.");
    }
}

} // namespace mhd
} // namespace Foam
