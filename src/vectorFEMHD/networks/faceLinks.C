// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceLinks.H"

namespace Foam
{
namespace mhd
{

constexpr label faceLinks::ground;

faceLinks::faceLinks(const faceImages& images)
    : images_(images),
      boundaryLinks_(mesh().nFaces() - mesh().nInternalFaces(), -1)
{
    const label nInternal = mesh().nInternalFaces();
    DynamicList<label> faces(mesh().nFaces());
    for (const bool exterior : {false, true})
    {
        nPairs_ = faces.size() - nInternal;
        for (label facei = 0; facei < mesh().nFaces(); ++facei)
        {
            if (images.isMaster(facei) && images.isExterior(facei) == exterior)
            {
                faces.append(facei);
            }
        }
    }
    faces_.transfer(faces);
    for (label link = nInternal; link < size(); ++link)
    {
        boundaryLinks_[faces_[link] - nInternal] = link;
    }
}

label faceLinks::to(const label link) const
{
    const label pair = link - mesh().nInternalFaces();
    if (pair < 0)
    {
        return mesh().faceNeighbour()[link];
    }
    return pair < nPairs_ ? mesh().nCells() + pair : ground;
}

labelList faceLinks::masters(const label nFurther) const
{
    labelList masters(nItems() + nFurther);
    const globalIndex all(masters.size());
    forAll(masters, item)
    {
        masters[item] = all.toGlobal(item);
    }

    const label nInternal = mesh().nInternalFaces();
    labelList across(boundaryLinks_.size());
    forAll(across, i)
    {
        across[i] = masters[mesh().faceOwner()[nInternal + i]];
    }
    images_.swap(across);
    for (label link = nInternal; link < nInternal + nPairs_; ++link)
    {
        masters[to(link)] = across[faces_[link] - nInternal];
    }
    return masters;
}

scalarField faceLinks::itemValues(const UList<scalar>& cellValues) const
{
    const label nInternal = mesh().nInternalFaces();
    const scalarField across(images_.acrossBoundary(cellValues));
    scalarField values(nItems());
    std::copy(cellValues.begin(), cellValues.end(), values.begin());
    for (label link = nInternal; link < nInternal + nPairs_; ++link)
    {
        values[to(link)] = across[faces_[link] - nInternal];
    }
    return values;
}

scalarField faceLinks::toFaces(const scalarField& flow) const
{
    const label nInternal = mesh().nInternalFaces();
    scalarField flux(mesh().nFaces());
    std::copy_n(flow.begin(), nInternal, flux.begin());
    std::fill(flux.begin() + nInternal, flux.end(), 0.0);
    for (label link = nInternal; link < size(); ++link)
    {
        flux[faces_[link]] = flow[link];
    }
    images_.copyFluxToImages(flux);
    return flux;
}

} // namespace mhd
} // namespace Foam
