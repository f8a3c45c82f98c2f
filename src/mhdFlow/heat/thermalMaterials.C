// SPDX-License-Identifier: GPL-3.0-or-later

#include "thermalMaterials.H"
#include "phaseLayout.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Prt = kaysLimit + kaysSlope/(Pr nut/nu)
const scalar kaysLimit = 0.85;
const scalar kaysSlope = 0.7;

} // namespace

template<class Function>
bool thermalMaterials::anySubstance(const Function& holds) const
{
    return std::any_of(fluids_.begin(), fluids_.end(), holds)
           || std::any_of(solids_.begin(), solids_.end(), holds);
}

bool thermalMaterials::isBuoyant() const
{
    return anySubstance([](const substance& one)
                        { return one.beta != 0 || one.rho.varies(); });
}

bool thermalMaterials::isThermoelectric() const
{
    return anySubstance([](const substance& one) { return one.seebeck != 0; });
}

bool thermalMaterials::conductivityVaries() const
{
    return anySubstance(
        [](const substance& one)
        { return one.conductivity.varies() || one.liquidFraction; });
}

template<class Function>
scalarField thermalMaterials::mix(const Function& valueOf) const
{
    scalarField values(solidOf_.size());
    forAll(values, celli)
    {
        if (solidOf_[celli] >= 0)
        {
            values[celli] = valueOf(solids_[solidOf_[celli]], celli);
            continue;
        }
        if (fluids_.size() > 2)
        {
            values[celli] = 0;
            for (size_t k = 0; k < fluids_.size(); ++k)
            {
                const scalar part =
                    setup_.material.phases()->fractions()[k][celli];
                values[celli] +=
                    part > 0 ? part * valueOf(fluids_[k], celli) : 0;
            }
            continue;
        }
        const scalar alpha =
            fluids_.size() == 1 ? 1 : min(max(fraction_[celli], 0.0), 1.0);
        values[celli] =
            (alpha > 0 ? alpha * valueOf(fluids_[0], celli) : 0)
            + (alpha < 1 ? (1 - alpha) * valueOf(fluids_[1], celli) : 0);
    }
    return values;
}

scalarField thermalMaterials::capacity() const
{
    scalarField values(
        mix([](const substance& one, label) { return one.capacity; }));

    // Energy is conserved only if the capacity follows the fraction's small
    // overshoots.
    const scalar first = fluids_.front().capacity;
    const scalar second = fluids_.back().capacity;
    forAll(fraction_, celli)
    {
        if (solidOf_[celli] < 0)
        {
            scalar sum = second + fraction_[celli] * (first - second);
            scalar least = min(first, second);
            for (size_t k = 1; k + 1 < fluids_.size(); ++k)
            {
                sum += setup_.material.phases()->fractions()[k][celli]
                       * (fluids_[k].capacity - second);
                least = min(least, fluids_[k].capacity);
            }
            values[celli] = max(sum, 0.1 * least);
        }
    }
    return values;
}

scalar thermalMaterials::substance::conductivityIn(
    const label celli, const scalar T) const
{
    // Neither function need hold at the other's temperatures.
    const scalar f = liquidFraction ? (*liquidFraction)[celli] : 1;
    return (f > 0 ? f * factor * conductivity(T) : 0)
           + (f < 1 ? (1 - f) * frozenConductivity(T) : 0);
}

scalarField thermalMaterials::conductivity(const scalarField& T) const
{
    return mix([&T](const substance& one, const label celli)
               { return one.conductivityIn(celli, T[celli]); });
}

scalarField thermalMaterials::cutConductivity(const scalarField& T) const
{
    const phaseLayout* phases = setup_.material.phases();
    if (!phases)
    {
        return scalarField();
    }

    // A phase's function need not hold where there is none of it.
    phaseLayout::phaseFields kappa;
    for (size_t k = 0; k < fluids_.size(); ++k)
    {
        const scalarField there(
            setup_.material.fluid() * pos(phases->fractions()[k]));
        scalarField values(T.size(), 0.0);
        forAll(values, celli)
        {
            values[celli] = there[celli] > 0
                                ? fluids_[k].conductivityIn(celli, T[celli])
                                : 0;
        }
        const scalar typical = gSum(values) / (gSum(there) + VSMALL);
        kappa.emplace_back(values + typical * (1 - there));
    }
    return phases->onFaces(kappa);
}

scalarField thermalMaterials::seebeck(const scalarField& T) const
{
    if (fluids_.size() == 1)
    {
        return mix([](const substance& one, label) { return one.seebeck; });
    }

    // The phases of a cell conduct side by side.
    const auto weight = [&T](const substance& one, const label celli)
    { return one.sigma(T[celli]) + ROOTVSMALL; };
    return scalarField(
        mix([&weight](const substance& one, const label celli)
            { return weight(one, celli) * one.seebeck; })
        / mix(weight));
}

void thermalMaterials::findLightening(
    const scalar level, scalarField& slope, scalarField& rest) const
{
    slope = mix([](const substance& one, label) { return one.lightening; });
    rest = mix([level](const substance& one, label)
               { return one.lightening * (level - one.TRef); });
}

scalarField thermalMaterials::eddyCapacity() const
{
    HashTable<scalar> inverse;
    for (const substance& fluid : fluids_)
    {
        const scalar Prt = readPrt(fluid.name);
        inverse.set(fluid.name, 1 / (Prt > 0 ? Prt : kaysLimit));
    }
    return mix(
        [&](const substance& one, const label celli)
        { return solidOf_[celli] < 0 ? one.capacity * inverse[one.name] : 0; });
}

scalarField thermalMaterials::eddyLeakage() const
{
    HashTable<scalar> leakage;
    for (const substance& fluid : fluids_)
    {
        leakage.set(
            fluid.name,
            readPrt(fluid.name) > 0 ? 0 : kaysSlope / sqr(kaysLimit));
    }
    return mix([&](const substance& one, const label celli)
               { return solidOf_[celli] < 0 ? leakage[one.name] : 0; });
}

} // namespace mhd
} // namespace Foam
