// SPDX-License-Identifier: GPL-3.0-or-later

#include "multiphaseTransport.H"
#include "mimeticMesh.H"
#include "fvcGrad.H"
#include "fvcSnGrad.H"
#include "linear.H"
#include "upwind.H"

namespace Foam
{
namespace mhd
{

multiphaseTransport::multiphaseTransport(
    const caseSetup& setup, twoPhases& phases, phaseTransport& first,
    const volVectorField& U, const surfaceScalarField& phi)
    : setup_(setup),
      phases_(phases),
      phi_(phi),
      transports_{&first}
{
    readTensions();
    checkPatches();
    for (label k = 1; k < phases.size(); ++k)
    {
        own_.push_back(
            makeUnique<phaseTransport>(setup, phases.alpha(k), U, phi));
        transports_.push_back(own_.back().get());
    }
    findCurvatures();
}

void multiphaseTransport::readTensions()
{
    const dictionary& dict = setup_.transport;
    const wordList names(setup_.phases());
    const std::string form = " Give each pair of phases its surface tension "
                             "in N/m, as in\n    sigmas (("
                             + names[0] + " " + names[1] + ") 0.1 ...);";
    if (!dict.found("sigmas") || dict.isDict("sigmas") || dict.isDict("sigma"))
    {
        refuse(
            dict, "Three phases or more take the list 'sigmas' in place of "
                  "'sigma', and it cannot depend on T."
                      + form);
    }

    // Each item is two words and a number, whatever the brackets.
    std::vector<token> items;
    for (const token& item : dict.lookup("sigmas"))
    {
        if (!item.isPunctuation() && !(items.empty() && item.isLabel()))
        {
            items.push_back(item);
        }
    }
    const auto phaseOf = [&](const token& item)
    {
        if (!contains(names, item.wordToken()))
        {
            refuse(
                dict, "The entry 'sigmas' names '" + item.wordToken()
                          + "', which is no phase. "
                          + suggestion(item.wordToken(), names));
        }
        return label(
            std::find(names.begin(), names.end(), item.wordToken())
            - names.begin());
    };
    for (size_t i = 0; i < items.size(); i += 3)
    {
        if (i + 2 >= items.size() || !items[i].isWord()
            || !items[i + 1].isWord() || !items[i + 2].isNumber()
            || !(items[i + 2].number() >= 0))
        {
            refuse(
                dict, "The entry 'sigmas' must list pairs of phases, each with "
                      "a number that is not negative."
                          + form);
        }
        const label a = phaseOf(items[i]);
        const label b = phaseOf(items[i + 1]);
        pairs_.push_back({min(a, b), max(a, b), items[i + 2].number()});
    }

    forAll(names, a)
    {
        for (label b = a; b < names.size(); ++b)
        {
            const auto count = std::count_if(
                pairs_.begin(), pairs_.end(),
                [a, b](const phasePair& pair)
                { return pair.first == a && pair.second == b; });
            if (count != (a != b))
            {
                refuse(
                    dict, "The entry 'sigmas' has the pair (" + names[a] + " "
                              + names[b] + ") " + std::to_string(count)
                              + " times." + form);
            }
        }
    }
}

void multiphaseTransport::checkPatches() const
{
    for (label k = 0; k < phases_.size(); ++k)
    {
        const volScalarField& alpha = phases_.alpha(k);
        for (const fvPatchScalarField& field : alpha.boundaryField())
        {
            if (field.type().find("ontactAngle") != word::npos)
            {
                refuse(
                    "The patch '" + field.patch().name() + "' of "
                    + alpha.name()
                    + " has a contact angle, which is for two phases only. "
                      "Give it zeroGradient, for a right angle.");
            }
        }
    }
}

void multiphaseTransport::checkInflow() const
{
    const scalar noise = 1e-9 * gMax(mag(flatten(phi_)));
    for (const fvsPatchScalarField& flow : phi_.boundaryField())
    {
        scalarField excess(flow.size(), -1.0);
        for (label k = 0; k < phases_.size(); ++k)
        {
            excess += phases_.alpha(k).boundaryField()[flow.patch().index()];
        }
        if (!flow.coupled() && gMax(mag(excess) * neg(flow + noise)) > 1e-3)
        {
            refuse(
                "The phase fractions of the fluid that enters do not add up to "
                "one on the patch '"
                + flow.patch().name()
                + "'. Check its 'value' or 'inletValue' in each phase's "
                  "alpha.");
        }
    }
}

void multiphaseTransport::balance(faceFields& corrections)
{
    forAll(corrections[0], facei)
    {
        scalar out = 0;
        scalar in = 0;
        for (const scalarField& correction : corrections)
        {
            (correction[facei] > 0 ? out : in) += mag(correction[facei]);
        }
        for (scalarField& correction : corrections)
        {
            correction[facei] *=
                min(out, in) / ((correction[facei] > 0 ? out : in) + VSMALL);
        }
    }
}

void multiphaseTransport::keepPositive(
    const faceFields& upwind, faceFields& corrections) const
{
    const fvMesh& mesh = setup_.mesh;
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    const scalarField room(mesh.cellVolumes() / mesh.time().deltaTValue());
    faceFields held;
    for (label k = 0; k < phases_.size(); ++k)
    {
        held.emplace_back(
            max(room * phases_.alpha(k).oldTime().primitiveField()
                    - netOutflow(mesh, upwind[k]),
                scalar(0)));
    }

    // A cell that gives less leaves its neighbour less to give.
    for (label pass = 0; pass < 20; ++pass)
    {
        scalarField factor(owner.size(), 1.0);
        bool lacks = false;
        for (label k = 0; k < phases_.size(); ++k)
        {
            const scalarField& flux = corrections[k];
            const auto donor = [&](const label facei)
            {
                return flux[facei] > 0            ? owner[facei]
                       : facei < neighbour.size() ? neighbour[facei]
                                                  : -1;
            };
            const scalarField lack(netOutflow(mesh, flux) - held[k]);
            scalarField given(lack.size(), 0.0);
            forAll(flux, facei)
            {
                if (donor(facei) >= 0)
                {
                    given[donor(facei)] += mag(flux[facei]);
                }
            }
            forAll(flux, facei)
            {
                // The sign of a rounding error must not hold back the face's
                // other phases.
                const label celli = donor(facei);
                if (celli >= 0 && lack[celli] > 1e-8 * room[celli]
                    && mag(flux[facei]) > 1e-10 * room[celli])
                {
                    lacks = true;
                    factor[facei] =
                        min(factor[facei], 1 - lack[celli] / given[celli]);
                }
            }
        }
        if (!returnReduce(lacks, orOp<bool>()))
        {
            return;
        }
        scalarField beyond(SubList<scalar>(
            factor, owner.size() - neighbour.size(), neighbour.size()));
        setup_.images.swap(beyond);
        forAll(beyond, i)
        {
            const label facei = neighbour.size() + i;
            if (setup_.images.hasImage(facei))
            {
                factor[facei] = min(factor[facei], beyond[i]);
            }
        }
        for (scalarField& correction : corrections)
        {
            correction *= factor;
        }
    }
}

tmp<surfaceScalarField> multiphaseTransport::advance()
{
    const fvMesh& mesh = setup_.mesh;
    faceFields fluxes;
    faceFields corrections;
    const scalarField flow(flatten(phi_));
    scalarField sum(flow.size(), 0.0);
    for (label k = 0; k < phases_.size(); ++k)
    {
        corrections.push_back(flatten(transports_[k]->advance()()));
        sum += corrections[k];
    }
    for (label k = 0; k < phases_.size(); ++k)
    {
        const volScalarField& old = phases_.alpha(k).oldTime();
        scalarField plain(
            flow * flatten(upwind<scalar>(mesh, phi_).interpolate(old)()));
        for (label facei = mesh.nInternalFaces(); facei < flow.size(); ++facei)
        {
            if (setup_.images.isExterior(facei))
            {
                plain[facei] = flow[facei]
                               * (flow[facei] < 0 && sum[facei] < 0
                                      ? corrections[k][facei] / sum[facei]
                                      : old[mesh.faceOwner()[facei]]);
                corrections[k][facei] = plain[facei];
            }
        }
        corrections[k] -= plain;
        fluxes.push_back(plain);
    }
    balance(corrections);
    keepPositive(fluxes, corrections);
    for (label k = 0; k < phases_.size(); ++k)
    {
        fluxes[k] += corrections[k];
        transports_[k]->replaceFlux(fluxes[k]);
    }
    checkInflow();
    phases_.setFluxes(std::move(fluxes));
    findCurvatures();
    return transports_[0]->lastFlux();
}

void multiphaseTransport::findCurvatures()
{
    const fvMesh& mesh = setup_.mesh;
    const vectorField none(mesh.nFaces(), Zero);
    faceFields fractions;
    std::vector<vectorField> slopes;
    for (label k = 0; k < phases_.size(); ++k)
    {
        const volScalarField& alpha = phases_.alpha(k);
        fractions.push_back(flatten(linearInterpolate(alpha)()));
        slopes.push_back(
            flatten<vector>(linearInterpolate(fvc::grad(alpha))(), none));
    }

    const scalar noise = 1e-8 / Foam::cbrt(gAverage(mesh.cellVolumes()));
    volScalarField curvature(
        timeFile(mesh, "pairCurvature"), mesh,
        dimensionedScalar("zero", dimless, 0), word("zeroGradient"));
    pull_.assign(fractions.size(), scalarField(mesh.nFaces(), 0.0));
    for (const phasePair& pair : pairs_)
    {
        if (pair.tension == 0)
        {
            continue;
        }
        const scalarField& first = fractions[pair.first];
        const scalarField& second = fractions[pair.second];
        const vectorField slope(
            second * slopes[pair.first] - first * slopes[pair.second]);
        curvature.primitiveFieldRef() =
            -netOutflow(
                mesh,
                scalarField((slope & mesh.faceAreas()) / (mag(slope) + noise)))
            / mesh.cellVolumes();
        curvature.correctBoundaryConditions();
        const scalarField jump(
            pair.tension * flatten(linearInterpolate(curvature)()));
        pull_[pair.first] += jump * second;
        pull_[pair.second] -= jump * first;
    }
}

tmp<surfaceScalarField> multiphaseTransport::tension() const
{
    const fvMesh& mesh = setup_.mesh;
    scalarField sum(mesh.nFaces(), 0.0);
    for (label k = 0; k < phases_.size(); ++k)
    {
        sum += pull_[k] * flatten(fvc::snGrad(phases_.alpha(k))());
    }
    tmp<surfaceScalarField> force(new surfaceScalarField(
        timeFile(mesh, "tensionForce"), mesh,
        dimensionedScalar("zero", dimensionsOf::forceDensity, 0)));
    compat::setOriented(force.ref());
    assignFaces(force.ref(), sum);
    return force;
}

scalarField multiphaseTransport::work(const faceStencil& faces) const
{
    scalarField sum(setup_.mesh.nFaces(), 0.0);
    for (label k = 0; k < phases_.size(); ++k)
    {
        sum += pull_[k] * faces.rise(phases_.alpha(k));
    }
    return sum;
}

} // namespace mhd
} // namespace Foam
