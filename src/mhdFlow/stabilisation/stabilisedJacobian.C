// SPDX-License-Identifier: GPL-3.0-or-later

#include "stabilisedJacobian.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A sum of multiples of unknowns
using combination = std::vector<std::pair<label, scalar>>;

void addOuterProduct(
    const combination& rows, const combination& columns, const scalar factor,
    sparseMatrix::entryList& entries)
{
    for (const auto& row : rows)
    {
        for (const auto& column : columns)
        {
            entries.push_back(
                {row.first, column.first, factor * row.second * column.second});
        }
    }
}

//- Selects those that are not frozen
distributedMatrix velocitiesOf(const coupledUnknowns& unknowns)
{
    sparseMatrix::entryList entries;
    for (label k = 0; k < 3 * unknowns.links.mesh().nCells(); ++k)
    {
        const label slot = unknowns.ofFluid(k / 3, k % 3);
        entries.push_back({slot, slot, 1});
    }
    return unknowns.distributed(std::move(entries));
}

} // namespace

stabilisedJacobian::stabilisedJacobian(
    coupledJacobian& jacobian, const stabilisation& terms)
    : unknowns_(jacobian.unknowns),
      mesh_(unknowns_.links.mesh()),
      terms_(terms),
      forceScale_(jacobian.forceScale),
      lorentz_(std::move(jacobian.lorentz)),
      seenVelocity_(
          jacobian.seenVelocity, unknowns_.exchange(), unknowns_.slots()),
      motion_(lorentz_.times(velocitiesOf(unknowns_))),
      flux_(unknowns_.faceFlux(terms.faces().closed())),
      counted_(mesh_.nFaces())
{
    forAll(counted_, facei)
    {
        counted_[facei] = unknowns_.links.images().isMaster(facei)
                          || !terms.faces().isFree(facei);
    }
}

vectorField stabilisedJacobian::subscaleOf(const scalarField& rows) const
{
    // A velocity's row is minus the force on the whole cell.
    const scalarField& volumes = mesh_.cellVolumes();
    vectorField force(mesh_.nCells());
    forAll(force, celli)
    {
        const scalar* const own = &rows[unknowns_.ofFluid(celli, 0)];
        force[celli] = vector(own[0], own[1], own[2])
                       * (-1 / (forceScale_ * volumes[celli]));
    }
    return terms_.subscaleChange(force);
}

void stabilisedJacobian::addMotion(
    const scalar factor, const vectorField& velocity, scalarField& rows) const
{
    scalarField x(unknowns_.slots().nOwned(), 0.0);
    forAll(velocity, celli)
    {
        std::copy_n(velocity[celli].v_, 3, &x[unknowns_.ofFluid(celli, 0)]);
    }
    motion_.addProduct(factor, x.cdata(), rows.data());
}

scalarField stabilisedJacobian::tieWeights() const
{
    const scalarField& volumes = mesh_.cellVolumes();
    scalarField weights(unknowns_.slots().nOwned(), 0.0);
    forAll(volumes, celli)
    {
        const label first = unknowns_.ofFluid(celli, 0);
        for (label slot = first; slot < first + 3; ++slot)
        {
            weights[slot] = !unknowns_.frozen()[slot] * forceScale_
                            * volumes[celli] * terms_.tie()[celli];
        }
    }
    return weights;
}

void stabilisedJacobian::addProduct(
    const scalarField& x, scalarField& sum) const
{
    // The stress comes first, since memory peaks in it.
    if (terms_.isActive())
    {
        sum -= flux_.transposeTimes(
            forceScale_ * counted_ * terms_.work(flux_(x)));
    }
    const scalarField seen(seenVelocity_(x));
    scalarField rows(lorentz_(seen));
    if (terms_.isActive())
    {
        addMotion(1, subscaleOf(rows), rows);
        const scalarField tie(tieWeights());
        forAll(tie, slot)
        {
            const scalar drag = tie[slot] * (x[slot] - seen[slot]);
            sum[slot] += drag;
            rows[slot] -= drag;
        }
    }
    seenVelocity_.addTransposed(1, rows.cdata(), sum.data());
}

void stabilisedJacobian::addSubscale(
    const vectorField& change, scalarField& residual) const
{
    addMotion(-1, change, residual);
}

void stabilisedJacobian::followSubscale(
    const scalarField& x, vectorField& change) const
{
    if (terms_.isActive())
    {
        change.setSize(mesh_.nCells(), Zero);
        change += subscaleOf(lorentz_(seenVelocity_(x)));
    }
}

scalarField stabilisedJacobian::steppedFaces(const label mostFaces) const
{
    const faceLinks& links = unknowns_.links;
    const auto sides = [this](const label celli, label)
    { return mesh_.cells()[celli].size(); };
    const scalarField fewest(min(links.nearSide(sides), links.farSide(sides)));
    return scalarField(
        mag(links.toFaces(scalarField(neg0(fewest - mostFaces)))));
}

distributedMatrix stabilisedJacobian::roughness(
    const scalarField& ofSteps, const scalarField& ofMisfits,
    const faceUnknown& unknown, const distributedMatrix& moments) const
{
    const faceLinks& links = unknowns_.links;
    sparseMatrix::entryList entries;
    forAll(links, link)
    {
        const scalar weight = ofSteps[links.faces()[link]]
                              * (links.to(link) != faceLinks::ground);
        for (direction i = 0; weight > 0 && i < 3; ++i)
        {
            const combination step{
                {unknowns_.ofFluid(links.from(link), i), 1},
                {unknowns_.ofFluid(links.to(link), i), -1}};
            addOuterProduct(step, step, weight, entries);
        }
    }

    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        for (const label facei : mesh_.cells()[celli])
        {
            if (ofMisfits[facei] == 0)
            {
                continue;
            }
            const vector& area = mesh_.faceAreas()[facei];
            const std::pair<label, scalar> through = unknown(celli, facei);
            combination misfit;
            for (direction i = 0; i < 3; ++i)
            {
                misfit.emplace_back(
                    unknowns_.ofFluid(celli, i), area[i] / mag(area));
            }
            if (through.first >= 0)
            {
                misfit.emplace_back(through.first, -through.second / mag(area));
            }
            if (through.first >= 0
                || terms_.faces()[facei] == faceStencil::kind::closed)
            {
                addOuterProduct(misfit, misfit, ofMisfits[facei], entries);
            }
        }
    }
    return unknowns_.distributed(std::move(entries)).projected(moments);
}

distributedMatrix stabilisedJacobian::plainStress(const label mostFaces) const
{
    // A misfit is one of a step's three components.
    const scalarField stepped(steppedFaces(mostFaces));
    const scalarField weights(forceScale_ * terms_.stressWeights());
    return roughness(
        scalarField(stepped * weights),
        scalarField((3 - 2 * stepped) * weights),
        [this](label, const label facei) {
            return std::make_pair(
                unknowns_.ofFace(facei), unknowns_.fluxOf(facei));
        },
        seenVelocity_);
}

distributedMatrix stabilisedJacobian::plainSubscale(
    const forceResponse& model, const label mostFaces) const
{
    const faceLinks& whole = unknowns_.whole;
    const auto current = [&](const label celli, const label facei)
    {
        const label there = terms_.region().wholeFace(facei);
        const label slot = model.faceCurrents[there];
        const bool turned =
            (whole.mesh().faceOwner()[there] == unknowns_.place.items[celli])
            != (mesh_.faceOwner()[facei] == celli);
        return slot < 0 ? std::make_pair(slot, 0.0)
                        : std::make_pair(
                            unknowns_.ofModel(slot),
                            (turned == whole.images().isMaster(there) ? -1 : 1)
                                * model.scales[slot]);
    };

    // A cell's current takes the slots of its velocity.
    sparseMatrix::entryList moments;
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        for (const label facei : mesh_.cells()[celli])
        {
            const std::pair<label, scalar> through = current(celli, facei);
            const vector arm = through.second * momentArm(mesh_, celli, facei);
            for (direction i = 0; i < 3; ++i)
            {
                if (isComponent(arm, i))
                {
                    moments.push_back(
                        {unknowns_.ofFluid(celli, i), through.first, arm[i]});
                }
            }
        }
    }
    for (label node = 0; node < model.unknowns.nOwned(); ++node)
    {
        moments.push_back(
            {unknowns_.ofModel(node), unknowns_.ofModel(node), 1});
    }
    const scalarField stepped(steppedFaces(mostFaces));
    const scalarField ofSteps(stepped * terms_.subscaleWeights());
    distributedMatrix result = subscale(ofSteps);
    result.add(
        3 * forceScale_,
        roughness(
            scalarField(stepped.size(), 0.0),
            scalarField((1 - stepped) * terms_.currentWeights()), current,
            unknowns_.distributed(std::move(moments))));
    return result;
}

distributedMatrix stabilisedJacobian::field() const
{
    if (!terms_.isActive())
    {
        return lorentz_.projected(seenVelocity_);
    }
    const distributedMatrix velocities(velocitiesOf(unknowns_));
    distributedMatrix slip(velocities.times(seenVelocity_));
    slip.add(-1, velocities);
    distributedMatrix sum(distributedMatrix(tieWeights()).projected(slip));
    sum.add(1, lorentz_.projected(seenVelocity_));
    return sum;
}

distributedMatrix stabilisedJacobian::subscale(const scalarField& weights) const
{
    const faceLinks& links = unknowns_.links;
    const scalarField& volumes = mesh_.cellVolumes();
    const scalarField perForce(
        links.itemValues(scalarField(-1 / (forceScale_ * volumes))));
    const scalarField gain(
        links.itemValues(scalarField(terms_.subscaleGain() / volumes)));
    sparseMatrix::entryList entries;
    forAll(links, link)
    {
        const scalar weight = weights[links.faces()[link]];
        const label near = links.from(link);
        const label far = links.to(link);
        for (direction i = 0; weight > 0 && i < 3; ++i)
        {
            const label from = unknowns_.ofFluid(near, i);
            const label to = unknowns_.ofFluid(far, i);
            addOuterProduct(
                {{from, gain[near]}, {to, -gain[far]}},
                {{from, perForce[near]}, {to, -perForce[far]}}, weight,
                entries);
        }
    }
    return motion_.times(
        unknowns_.distributed(std::move(entries)).times(lorentz_));
}

} // namespace mhd
} // namespace Foam
