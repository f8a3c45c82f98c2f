// SPDX-License-Identifier: GPL-3.0-or-later

#include "twoPhases.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

std::vector<twoPhases::phase> twoPhases::readPhases(const caseSetup& setup)
{
    std::vector<phase> phases;
    for (const word& name : setup.phases())
    {
        const scalar sigma = setup.phaseConductivity(name);
        const dictionary& dict = setup.transport.subDict(name);
        readChoice(dict, "transportModel", {"Newtonian"}, "Newtonian");
        readChoice(dict, "viscosityModel", {"constant"}, "constant");
        phases.push_back(
            {readNumber(dict, "rho", dimensionsOf::density, bound::positive),
             readNumber(
                 dict, "nu", dimensionsOf::viscosity, bound::notNegative),
             sigma});
    }
    return phases;
}

twoPhases::twoPhases(caseSetup& setup)
    : setup_(setup),
      phases_(readPhases(setup)),
      alpha_(readField<fullPrecision<volScalarField>>(
          setup.mesh, "alpha." + setup.phases()[0], dimless,
          "it is the fraction of the first phase")),
      fields_{&alpha_},
      density_(
          timeFile(setup.mesh, "rho"), setup.mesh,
          dimensionedScalar("rho", dimensionsOf::density, 0)),
      viscosities_(phases_.size()),
      conductivities_(phases_.size())
{
    for (label k = 1; size() > 2 && k < size(); ++k)
    {
        fields_.push_back(&readField<fullPrecision<volScalarField>>(
            setup.mesh, "alpha." + setup.phases()[k], dimless,
            "with three phases or more, each has its fraction"));
    }
    if (size() > 2)
    {
        checkSum();
    }
    for (volScalarField* alpha : fields_)
    {
        refreshCoupled(*alpha);
        alpha->oldTime();
    }
    update();
    density_.oldTime();

    // A second-order restart takes the older density from the older fraction,
    // which is written once it has an old time of its own.
    if (timeLevels(setup.mesh, "U").secondOrder)
    {
        for (const volScalarField* alpha : fields_)
        {
            auto& old = const_cast<volScalarField&>(alpha->oldTime());
            refreshCoupled(old);
            old.oldTime();
        }
        const_cast<volScalarField&>(
            static_cast<const volScalarField&>(density_).oldTime())
            == densityOf(true);
        density_.oldTime().oldTime();
    }
}

void twoPhases::checkSum()
{
    const scalarField& fluid = setup_.material.fluid();
    scalarField sum(1 - fluid);
    for (const volScalarField* alpha : fields_)
    {
        sum += fluid * alpha->primitiveField();
    }
    if (gMax(mag(sum - 1)) > 1e-3)
    {
        refuse(
            "The phase fractions must add up to one in each cell, and their "
            "sum "
            "runs from "
            + toText(gMin(sum)) + " to " + toText(gMax(sum))
            + ". Set the alpha of every phase.");
    }
    for (label k = 0; !setup_.state.isRestart() && k < size(); ++k)
    {
        fields_[k]->primitiveFieldRef() /= sum;
    }
}

tmp<volScalarField> twoPhases::densityOf(const bool old) const
{
    // The last phase fills what the others leave.
    const auto rho = [this](const label k)
    { return dimensionedScalar("rho", dimensionsOf::density, phases_[k].rho); };
    const auto excess = [&](const label k)
    {
        const volScalarField& alpha = *fields_[k];
        return (rho(k) - rho(size() - 1)) * (old ? alpha.oldTime() : alpha);
    };
    tmp<volScalarField> sum(rho(size() - 1) + excess(0));
    for (label k = 1; k + 1 < size(); ++k)
    {
        sum.ref() += excess(k);
    }
    return sum;
}

tmp<volScalarField> twoPhases::bounded(const label phasei) const
{
    return phasei < nFields() ? min(max(*fields_[phasei], scalar(0)), scalar(1))
                              : scalar(1) - bounded(0);
}

tmp<volScalarField> twoPhases::kinematicViscosity() const
{
    const auto mass = [this](const label k)
    {
        return dimensionedScalar("rho", dimensionsOf::density, phases_[k].rho)
               * bounded(k);
    };
    tmp<volScalarField> sum(mass(0));
    for (label k = 1; k < size(); ++k)
    {
        sum.ref() += mass(k);
    }

    // A patch may give every fraction as zero.
    return viscosity()
           / max(sum, dimensionedScalar("rho", dimensionsOf::density, VSMALL));
}

tmp<volScalarField> twoPhases::viscosity() const
{
    const auto share = [this](const label k)
    {
        const phase& one = phases_[k];
        const dimensionedScalar mu(
            "mu", dimensionsOf::density * dimensionsOf::viscosity,
            one.rho * one.nu);
        if (!returnReduce(viscosities_[k].size() > 0, orOp<bool>()))
        {
            return mu * bounded(k);
        }
        volScalarField own(
            timeFile(alpha_.mesh(), "phaseViscosity"), alpha_.mesh(), mu,
            word("zeroGradient"));
        own.primitiveFieldRef() = one.rho * viscosities_[k];
        own.correctBoundaryConditions();
        return own * bounded(k);
    };
    tmp<volScalarField> mixture(share(0));
    for (label k = 1; k < size(); ++k)
    {
        mixture.ref() += share(k);
    }
    return mixture;
}

scalar twoPhases::metalViscosity() const
{
    return std::max_element(
               phases_.begin(), phases_.end(),
               [](const phase& a, const phase& b) { return a.sigma < b.sigma; })
        ->nu;
}

void twoPhases::update()
{
    density_ == densityOf(false);
    updateConductivity();
}

void twoPhases::setConductivity(const label phasei, const scalarField& sigma)
{
    conductivities_[phasei] = sigma;
    updateConductivity();
}

void twoPhases::updateConductivity()
{
    std::vector<scalarField> fractions;
    std::vector<scalarField> sigma(conductivities_);
    for (label k = 0; k < size(); ++k)
    {
        fractions.push_back(
            k < nFields() ? fields_[k]->primitiveField()
                          : scalarField(1 - alpha_.primitiveField()));
        sigma[k].setSize(alpha_.size(), phases_[k].sigma);
    }
    setup_.material.setPhases(
        setup_.images, std::move(fractions), std::move(sigma));
}

} // namespace mhd
} // namespace Foam
