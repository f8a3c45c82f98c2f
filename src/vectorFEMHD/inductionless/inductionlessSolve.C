// SPDX-License-Identifier: GPL-3.0-or-later

// The inductionless model's solve: Ohm's law on the links, conservation of
// charge, and the non-orthogonal correction.

#include "inductionlessModel.H"
#include "fixedPoint.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Whether a first guess is so large that its rounding would drive eddies. An
//  iteration that has diverged leaves such a level in a floating body.
bool drownsDrive(
    const scalarField& potential, const network& graph,
    const scalarField& voltage, const scalarField& source)
{
    scalar drive = 0;
    for (const scalar value : voltage)
    {
        drive = max(drive, mag(value));
    }
    forAll(source, node)
    {
        const scalar conductance = graph.diagonal()[node];
        drive =
            max(drive, conductance > 0 ? mag(source[node]) / conductance : 0);
    }
    return largestMagnitude(potential)
           > 1e8 * returnReduce(drive, maxOp<scalar>());
}

} // namespace

scalarField inductionlessModel::alongLinks(const vectorField& field) const
{
    const vectorField& faceCentres = mesh_.faceCentres();
    const vectorField& cellCentres = mesh_.cellCentres();
    const auto toFace = [&](const label celli, const label facei)
    { return field[celli] & (faceCentres[facei] - cellCentres[celli]); };

    scalarField integral(faces_.nearSide(toFace) - faces_.farSide(toFace));
    integral.setSize(current_.size(), 0);
    return integral;
}

scalarField inductionlessModel::drivingVoltage(const volVectorField& U) const
{
    vectorField motional(U.primitiveField() ^ B_.primitiveField());
    if (plates_.exist())
    {
        motional *= ownPart_;
    }
    scalarField voltage(alongLinks(motional));
    label link = faces_.size();
    for (const thinWallLayout::link& wall : circuit_->wallLinks())
    {
        voltage[link++] = wall.isTap ? motional[wall.cell] & wall.path : 0;
    }
    if (eddyVoltage_.size())
    {
        voltage += eddyVoltage_;
    }
    addThermoelectricVoltage(voltage);
    circuit_->subtractGroundPotential(voltage);
    return voltage;
}

void inductionlessModel::predict(const scalarField& voltage)
{
    current_ = circuit_->graph().conductance() * voltage;
    circuit_->graph().drive(potential_, current_);
    for (label facei = mesh_.nInternalFaces(); facei < setCurrents_.size();
         ++facei)
    {
        if (setCurrents_[facei] != 0)
        {
            current_[faces_.linkOf(facei)] = setCurrents_[facei];
        }
    }
}

scalar inductionlessModel::laggingTolerance() const
{
    if (!motional_ || setup_.images.isThin() || controls_.found("tolerance"))
    {
        return tolerance_;
    }

    // The current's error, times the stiffness, is that of the step's velocity.
    // The pressure's multigrid leaves 1e-7 there in any case.
    const scalar stiffness = brakingRate_ * mesh_.time().deltaTValue();
    return max(1e-7 / max(stiffness, 0.01), tolerance_);
}

void inductionlessModel::conserveCharge(
    const scalarField& source, const scalar relTol, const bool lags)
{
    const networkSolver::result outcome = solver_->balance(
        current_, potential_, source,
        {lags ? laggingTolerance() : tolerance_, relTol, nullptr});
    iterations_ += outcome.iterations;
    if (!outcome.converged && std::isfinite(gSumMag(current_)))
    {
        failToConverge(
            "The solve for PotE did not converge: after "
            + std::to_string(outcome.iterations)
            + " iterations a cell's net current is "
            + toText(outcome.finalError)
            + " of the largest face current. Raise 'maxIter' or 'tolerance' of "
              "solvers/PotE in system/fvSolution, or remove that entry to get "
              "the default solver.");
    }
}

scalarField inductionlessModel::skewVoltage(const scalarField& current) const
{
    scalarField voltage(
        resistance_.skewVoltage(faces_.toFaces(current), conductivity()));
    voltage.setSize(current.size(), 0);
    circuit_->forMutualResistances(
        [&](const label link, const label other, const scalar resistance)
        { voltage[link] += resistance * current[other]; });
    return voltage;
}

void inductionlessModel::correctForSkew(
    const scalarField& voltage, const scalarField& source, const scalar relTol)
{
    const scalarField& conductance = circuit_->graph().conductance();
    const scalar noise = 1e-14 * gMax(mag(conductance * voltage));
    scalar enough = -1;
    const auto step = [&](const scalarField& guess, scalarField& correction)
    {
        predict(voltage - skewVoltage(guess));

        // A correction that is mostly the solve's own error would mislead the
        // acceleration, as where the voltages cancel and drive no current.
        scalar error = 0;
        for (label pass = 0; pass < 8; ++pass)
        {
            conserveCharge(source, 1e-2);
            correction = current_ - guess;
            error = gMax(mag(correction));
            scalarField left(circuit_->graph().outflow(current_));
            if (source.size())
            {
                left -= source;
            }
            if (error <= noise || largestMagnitude(left) <= 0.05 * error)
            {
                break;
            }
        }
        enough = enough < 0 ? max(relTol * error, noise) : enough;
        return !(
            error > max(100 * tolerance_ * largestMagnitude(current_), enough));
    };

    scalarField guess(current_);
    if (!findFixedPoint(guess, step, 1000).stopped)
    {
        refuse("The correction of PotE for cells that are not orthogonal did "
               "not converge. Check the mesh with checkMesh.");
    }
}

void inductionlessModel::findCurrent(
    const volVectorField& U, const scalar relTol, const scalar skewTol,
    const bool lags)
{
    if (revision_ != setup_.material.revision())
    {
        setConductivity();
    }

    const scalarField voltage(drivingVoltage(U));
    setCurrents_ = electric_.setCurrents(
        setup_.material.conductivity(), U, B_.primitiveField());
    const scalarField source(circuit_->source(setCurrents_));
    if (drownsDrive(potential_, circuit_->graph(), voltage, source))
    {
        potential_ = 0;
    }
    if (!isDiagonal())
    {
        correctForSkew(voltage, source, skewTol);
        conserveCharge(source, relTol, lags);
    }

    // A predictor far larger than the result leaves its rounding errors behind
    // as eddies, so it is made again from the better potential.
    for (label pass = 0; isDiagonal() && pass < 2; ++pass)
    {
        predict(voltage);
        const scalar predicted = largestMagnitude(current_);
        conserveCharge(source, relTol, lags);
        if (largestMagnitude(current_) >= 1e-6 * predicted)
        {
            break;
        }
    }

    faceCurrent_ = faces_.toFaces(current_);
    force_ = cellCurrent() ^ B_.primitiveField();

    // The flow takes the rest, which is a plain drag, into its own matrix.
    if (plates_.exist())
    {
        force_ *= ownPart_;
    }
    if (plates_.exist() && setup_.material.thermoelectric().revision > 0)
    {
        force_ += currentThroughPlates() ^ B_.primitiveField();
    }
}

vectorField inductionlessModel::cellCurrent() const
{
    const vectorField& faceCentres = mesh_.faceCentres();
    const vectorField& cellCentres = mesh_.cellCentres();
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    vectorField J(mesh_.nCells(), Zero);
    forAll(owner, facei)
    {
        J[owner[facei]] += faceCurrent_[facei]
                           * (faceCentres[facei] - cellCentres[owner[facei]]);
    }
    forAll(neighbour, facei)
    {
        J[neighbour[facei]] -=
            faceCurrent_[facei]
            * (faceCentres[facei] - cellCentres[neighbour[facei]]);
    }
    label link = faces_.size();
    for (const thinWallLayout::link& wall : circuit_->wallLinks())
    {
        J[wall.cell] += wall.isTap * current_[link++] * wall.path;
    }
    J /= mesh_.cellVolumes();
    return J;
}

} // namespace mhd
} // namespace Foam
