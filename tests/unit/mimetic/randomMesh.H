// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded random meshes of the unit cube, in a case folder of their own.

#ifndef vectorFEMHD_randomMesh_H
#define vectorFEMHD_randomMesh_H

#include "fvMesh.H"
#include "Time.H"

#include <memory>
#include <random>

namespace Foam
{
namespace mhd
{

enum class cellKind
{
    //- With warped faces
    hexahedra,

    tetrahedra,

    //- Random unions of tetrahedra, whose faces are planar
    polyhedra
};

class randomMesh
{
public:
    //- Inner points move by up to the given part of a cell's size
    randomMesh(cellKind kind, unsigned seed, label n = 3, scalar jitter = 0.2);
    ~randomMesh();

    const fvMesh& operator()() const { return *mesh_; }
    Time& time() { return *time_; }
    const fileName& folder() const { return folder_; }

    //- Random values between -1 and 1
    scalar number();
    vector direction() { return {number(), number(), number()}; }
    scalarField numbers(label size);

private:
    //- The outward faces of each cell
    std::vector<std::vector<face>> cells(cellKind kind, label n);

    std::mt19937 generator_;
    fileName folder_;
    std::unique_ptr<Time> time_;
    std::unique_ptr<fvMesh> mesh_;
};

//- A dictionary from its text
dictionary parse(const std::string& text);

} // namespace mhd
} // namespace Foam

#endif
