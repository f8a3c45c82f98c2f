// SPDX-License-Identifier: GPL-3.0-or-later

#include "randomMesh.H"
#include "IStringStream.H"
#include "OSspecific.H"
#include "wallPolyPatch.H"

#include <cstdlib>
#include <fstream>
#include <map>

namespace Foam
{
namespace mhd
{

namespace
{

face faceOf(const std::initializer_list<label> points)
{
    return face(labelList(points));
}

std::vector<face> hexahedron(const label c, const label (&d)[3])
{
    std::vector<face> faces;
    for (int i = 0; i < 3; ++i)
    {
        const label a = d[(i + 1) % 3];
        const label b = d[(i + 2) % 3];
        const label far = c + d[i];
        faces.push_back(faceOf({c, c + b, c + a + b, c + a}));
        faces.push_back(faceOf({far, far + a, far + a + b, far + b}));
    }
    return faces;
}

//- One of the six round a cube's diagonal; each touches the next
std::vector<face> tetrahedron(const label c, const label (&d)[3], const int k)
{
    const int first[6] = {0, 0, 2, 2, 1, 1};
    const int second[6] = {1, 2, 0, 1, 2, 0};
    label p = c + d[first[k]];
    label q = p + d[second[k]];
    const label r = c + d[0] + d[1] + d[2];
    if (k % 2)
    {
        std::swap(p, q);
    }
    return {
        faceOf({c, q, p}), faceOf({c, p, r}), faceOf({c, r, q}),
        faceOf({p, q, r})};
}

fileName newCase()
{
    const char* top = std::getenv("TMPDIR");
    std::string path = std::string(top ? top : "/tmp") + "/vectorFEMHDXXXXXX";
    fileName folder(mkdtemp(&path[0]));
    mkDir(folder / "system");
    const auto write = [&folder](const char* name, const char* text)
    {
        std::ofstream(folder / "system" / name)
            << "FoamFile { version 2.0; format ascii; class dictionary; object "
            << name << "; }\n"
            << text << '\n';
    };
    write(
        "controlDict", "startFrom startTime; startTime 0; endTime 1; deltaT "
                       "0.01; writeControl timeStep; writeInterval 1000;");
    write(
        "fvSchemes",
        "ddtSchemes { default Euler; } gradSchemes {} divSchemes {} "
        "laplacianSchemes {} interpolationSchemes {} snGradSchemes {}");
    write("fvSolution", "solvers { B { solver direct; tolerance 1e-13; } }");
    return folder;
}

} // namespace

std::vector<std::vector<face>>
randomMesh::cells(const cellKind kind, const label n)
{
    std::vector<std::vector<face>> result;
    const label strides[3] = {1, n + 1, (n + 1) * (n + 1)};
    for (label cube = 0; cube < n * n * n; ++cube)
    {
        const label corner =
            cube % n + cube / n % n * strides[1] + cube / n / n * strides[2];
        if (kind == cellKind::hexahedra)
        {
            result.push_back(hexahedron(corner, strides));
            continue;
        }

        const int cut = number() > 0 ? 3 : 6;
        for (int k = 0; k < 6; ++k)
        {
            if (kind == cellKind::tetrahedra || k % cut == 0)
            {
                result.emplace_back();
            }
            for (const face& side : tetrahedron(corner, strides, k))
            {
                result.back().push_back(side);
            }
        }
    }
    return result;
}

randomMesh::randomMesh(
    const cellKind kind, const unsigned seed, const label n,
    const scalar jitter)
    : generator_(seed),
      folder_(newCase()),
      time_(new Time(
          Time::controlDictName, folder_.path(), fileName(folder_.name())))
{
    pointField points((n + 1) * (n + 1) * (n + 1));
    forAll(points, i)
    {
        const vector index(
            i % (n + 1), label(i / (n + 1) % (n + 1)),
            label(i / (n + 1) / (n + 1)));
        const bool inner = cmptMin(index) > 0 && cmptMax(index) < n;
        points[i] = (index + (inner ? jitter : 0) * direction()) / n;
    }

    struct side
    {
        face corners;
        label owner;
        label neighbour;
    };
    std::map<std::vector<label>, side> matched;
    label celli = 0;
    for (const std::vector<face>& faces : cells(kind, n))
    {
        for (const face& corners : faces)
        {
            std::vector<label> key(corners.begin(), corners.end());
            std::sort(key.begin(), key.end());
            const auto found = matched.emplace(key, side{corners, celli, -1});
            found.first->second.neighbour = found.second ? -1 : celli;
        }
        ++celli;
    }

    std::vector<side> sides;
    for (const auto& item : matched)
    {
        if (item.second.owner != item.second.neighbour)
        {
            sides.push_back(item.second);
        }
    }
    std::stable_sort(
        sides.begin(), sides.end(),
        [](const side& a, const side& b)
        {
            return std::make_tuple(a.neighbour < 0, a.owner, a.neighbour)
                   < std::make_tuple(b.neighbour < 0, b.owner, b.neighbour);
        });

    faceList faces;
    labelList owner;
    labelList neighbour;
    for (const side& item : sides)
    {
        faces.append(item.corners);
        owner.append(item.owner);
        if (item.neighbour >= 0)
        {
            neighbour.append(item.neighbour);
        }
    }
    const label nInternal = neighbour.size();
    mesh_.reset(new fvMesh(
        IOobject(
            fvMesh::defaultRegion, "constant", *time_,
            IOobject::READ_IF_PRESENT),
        std::move(points), std::move(faces), std::move(owner),
        std::move(neighbour)));
    mesh_->addFvPatches(List<polyPatch*>(
        1, new wallPolyPatch(
               "walls", label(sides.size()) - nInternal, nInternal, 0,
               mesh_->boundaryMesh(), "wall")));
}

randomMesh::~randomMesh()
{
    rmDir(folder_);
}

scalar randomMesh::number()
{
    return std::uniform_real_distribution<scalar>(-1, 1)(generator_);
}

scalarField randomMesh::numbers(const label size)
{
    scalarField values(size);
    std::generate(values.begin(), values.end(), [this] { return number(); });
    return values;
}

dictionary parse(const std::string& text)
{
    IStringStream stream(text);
    return dictionary(stream);
}

} // namespace mhd
} // namespace Foam
