// SPDX-License-Identifier: GPL-3.0-or-later
// Start-up, error checks and ownership for PETSc. Only the sources in this
// folder include it, so no other code needs PETSc's headers.

#ifndef vectorFEMHD_petscSupport_H
#define vectorFEMHD_petscSupport_H

#include "trapPause.H"
#include "scalarField.H"

#include <petscsys.h>
#include <petscvec.h>

namespace Foam
{
namespace mhd
{

static_assert(
    std::is_same<scalar, PetscScalar>::value,
    "OpenFOAM and PETSc must use the same real type");

//- Hold one around any use of PETSc. The first starts PETSc, and each suspends
//  OpenFOAM's floating-point traps, which hypre and MUMPS would set off.
class petscScope
{
public:
    petscScope();

private:
    const trapPause pause_;
};

//- Stop the run if a PETSc call failed
void check(PetscErrorCode code);

//- Owns a PETSc object
template<class Handle, PetscErrorCode (*destroy)(Handle*)>
class petscObject
{
public:
    petscObject() = default;
    petscObject(const petscObject&) = delete;
    void operator=(const petscObject&) = delete;
    ~petscObject() { reset(); }

    operator Handle() const { return handle_; }

    //- Destroy the object, and give the place for a new one
    Handle* reset()
    {
        if (handle_ && !PetscFinalizeCalled)
        {
            destroy(&handle_);
        }
        handle_ = nullptr;
        return &handle_;
    }

private:
    Handle handle_ = nullptr;
};

using petscVector = petscObject<Vec, VecDestroy>;

//- Copy between a PETSc vector and the leading values of a field
void copy(const scalarField& from, Vec to);
void copy(Vec from, scalarField& to);

//- Give a PETSc object options of its own, in command-line form
void setOptions(PetscObject object, const std::string& options);

//- Name each of the user's options, which were among those set, that the
//  object has not asked for
void warnOfUnusedOptions(const std::string& options, const std::string& given);

//- The best ordering for Cholesky factors that this PETSc has
std::string fillReducingOrdering();

} // namespace mhd
} // namespace Foam

#endif
