// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscNetworkSolver.H"
#include "dictionaryInput.H"
#include "mimeticMesh.H"

namespace Foam
{
namespace mhd
{

petscNetworkSolver::petscNetworkSolver(
    network& circuit, const bool direct, const dictionary& controls)
    : networkSolver(circuit, controls.found("maxIter") ? 3 : 12),
      solver_(
          circuit.exchange(),
          direct ? linearSolver::method::cholesky
                 : linearSolver::method::multigrid,
          controls.lookupOrDefault<string>("petscOptions", "")),
      maxIterations_(controls.lookupOrDefault<label>("maxIter", 200))
{
    if (!direct)
    {
        solver_.assumeSymmetry();
        solver_.judgeByResidual();
        solver_.guessFromEarlierSolutions();
    }
}

void petscNetworkSolver::update(const bool reconnected)
{
    const scalarField& conductance = circuit().conductance();

    // The spread of new over old conductances bounds the condition number
    // that CG would face with the old set-up.
    scalar lowest = VGREAT;
    scalar highest = 0;
    for (label i = 0; !reconnected && i < conductance.size(); ++i)
    {
        if (conductance[i] > 0)
        {
            lowest = min(lowest, conductance[i] / factored_[i]);
            highest = max(highest, conductance[i] / factored_[i]);
        }
    }
    reduce(lowest, minOp<scalar>());
    reduce(highest, maxOp<scalar>());

    exact_ = false;
    if (reconnected || highest / (solver_.isDirect() ? 1.2 : 2) > lowest)
    {
        // The shift keeps the pivots positive where a good conductor floats
        // between poor ones.
        solver_.setMatrix(circuit().matrix(solver_.isDirect() ? 4e-15 : 1e-13));
        factored_ = conductance;
        exact_ = true;
    }
    scale_ = exact_ || solver_.isDirect() || highest == 0
                 ? 1
                 : gSum(conductance) / gSum(factored_);
}

label petscNetworkSolver::correct(
    const scalarField& imbalance, const label pass, const scalar factor,
    scalarField& flow, scalarField& potential)
{
    const linearSolver::target limits{
        min(max(0.3 * factor, 1e-11), 0.1), 0, maxIterations_};
    const auto response = [this](const scalarField& change)
    {
        scalarField net(circuit().response(change));
        net *= 1 / scale_;
        return net;
    };

    // Factors that rounding has spoilt still make a good preconditioner.
    const bool plain = exact_ && solver_.isDirect() && pass < 2;
    linearSolver::result change =
        plain ? solver_.solve(imbalance, limits)
              : solver_.solve(response, true, imbalance, limits);

    // The balance judges a solve that stopped short, but cannot undo this.
    if (!change.converged && largestMagnitude(change.solution) >= VGREAT)
    {
        failToConverge("A Poisson solve broke down" + reason() + ".");
    }
    change.solution *= 1 / scale_;
    circuit().drive(change.solution, flow);
    potential += change.solution;
    return change.iterations;
}

} // namespace mhd
} // namespace Foam
