// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's MULES limiter and interface properties, behind one interface for
// openfoam.com and Foundation.

#ifndef vectorFEMHD_vofCompat_H
#define vectorFEMHD_vofCompat_H

#include "foamCompat.H"
#include "volFields.H"
#include "surfaceFields.H"

namespace Foam
{
namespace mhd
{

namespace compat
{

//- Step alpha from its old value with a flux that is limited in place, so that
//  alpha stays between 0 and 1
void advanceLimited(
    volScalarField& alpha, const surfaceScalarField& phi,
    surfaceScalarField& alphaFlux);

//- Apply a correction flux to the present alpha, limiting it in place
void correctLimited(
    volScalarField& alpha, const surfaceScalarField& alphaFlux,
    surfaceScalarField& correction);

//- Normal, curvature, contact angles and surface tension
class interface
{
public:
    interface(
        const dictionary& transport, volScalarField& alpha,
        const volVectorField& U);
    ~interface();

    //- Follow alpha
    void correct();

    //- The interface's unit normal, dotted with the face areas
    const surfaceScalarField& normalFlux() const;

    //- The component along each face's normal, N/m^3
    tmp<surfaceScalarField> tension() const;

private:
    struct state;
    std::unique_ptr<state> state_;
};

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
