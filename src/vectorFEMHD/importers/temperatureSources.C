// SPDX-License-Identifier: GPL-3.0-or-later

#include "temperatureSources.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A held cell's row of the matrix is weighted so, and lets it change no more
const scalar holding = 1e10;

} // namespace

temperatureSources::temperatureSources(const fvMesh& mesh, const scalar level)
    : mesh_(mesh),
      level_(level)
{
}

bool temperatureSources::givesPower() const
{
    return std::any_of(
        terms_.begin(), terms_.end(),
        [](const term& one) { return one.form == kind::power; });
}

void temperatureSources::update(
    const scalarField& capacity, const scalarField& density)
{
    const scalar now = mesh_.time().value();
    constant_ = scalarField(mesh_.nCells(), 0.0);
    slope_ = constant_;
    lowest_ = scalarField(mesh_.nCells(), -VGREAT);
    highest_ = -lowest_;
    held_.resize(mesh_.nCells(), false);
    setsLevel_ = false;
    for (const term& one : terms_)
    {
        if (now < one.start || now > one.end)
        {
            continue;
        }
        const scalar first = one.first->value(now);
        const scalar second = one.second ? one.second->value(now) : 0;
        setsLevel_ = setsLevel_ || one.form == kind::limits || second != 0;
        for (const label celli : one.cells)
        {
            if (one.form == kind::limits)
            {
                scalar& low = lowest_[celli];
                scalar& high = highest_[celli];
                const scalar from = min(max(first - level_, low), high);
                high = min(max(second - level_, low), high);
                low = from;
                continue;
            }
            const scalar factor =
                one.perVolume
                * (one.form == kind::power  ? mesh_.cellVolumes()[celli]
                   : one.form == kind::rate ? capacity[celli]
                                            : capacity[celli] / density[celli]);
            constant_[celli] += factor * (first + second * level_);
            slope_[celli] += factor * second;
        }
    }
    heat_ = constant_;
}

void temperatureSources::addGain(
    const scalarField& theta, scalarField& net, scalar& size) const
{
    forAll(theta, celli)
    {
        scalar& heat = heat_[celli];
        heat = constant_[celli] + slope_[celli] * theta[celli];
        size += mag(constant_[celli]) + mag(heat - constant_[celli]);
        net[celli] += heat;
        held_[celli] = lowest_[celli] == highest_[celli]
                       || (net[celli] > 0 ? theta[celli] >= highest_[celli]
                                          : theta[celli] <= lowest_[celli]);
        if (held_[celli])
        {
            heat -= net[celli];
            size += mag(net[celli]);
            net[celli] = 0;
        }
    }
}

void temperatureSources::addToDiagonal(scalarField& diagonal) const
{
    forAll(diagonal, celli)
    {
        // A source that grows with T is kept from ruining the matrix.
        diagonal[celli] -= min(slope_[celli], 0.5 * diagonal[celli]);
        diagonal[celli] *= held_[celli] ? holding : 1;
    }
}

scalar temperatureSources::uptake() const
{
    const bool holds = std::count(held_.begin(), held_.end(), true);
    return holds ? ROOTVGREAT : -sum(slope_);
}

void temperatureSources::limit(scalarField& theta) const
{
    forAll(theta, celli)
    {
        // The solver leaves a held cell a rounding error away.
        const bool low =
            theta[celli] - lowest_[celli] < highest_[celli] - theta[celli];
        const scalar nearest = low ? lowest_[celli] : highest_[celli];
        theta[celli] =
            held_[celli] && mag(theta[celli] - nearest) < 1e-7
                ? nearest
                : min(max(theta[celli], lowest_[celli]), highest_[celli]);
    }
}

} // namespace mhd
} // namespace Foam
