// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the curl of a vector potential on the mesh of any case.

#include "cellReconstruction.H"
#include "argList.H"
#include "Time.H"

using namespace Foam;

int main(int argc, char* argv[])
{
    const argList args(argc, argv);
    const Time time(Time::controlDictName, args);
    const polyMesh mesh(IOobject(
        polyMesh::defaultRegion, time.constant(), time, IOobject::MUST_READ));

    const mhd::mimeticMesh space(mesh);
    const mhd::edgeCirculation A = space.circulation(
        [](const point& x) { return vector(-x.y(), x.x(), 0); });
    const mhd::faceFlux b = space.curl(A);
    const vectorField B(mhd::cellReconstruction::fromFaces(mesh)(b));

    Info << "mean B " << gAverage(B) << nl << "div B "
         << gMax(mag(space.div(b))) << endl;
    return 0;
}
