// SPDX-License-Identifier: GPL-3.0-or-later

#include "networkSolver.H"
#include "dictionaryInput.H"
#include "foamCompat.H"
#include "lduNetworkSolver.H"
#include "mimeticMesh.H"
#include "petscNetworkSolver.H"
#include "relaxationSolver.H"

namespace Foam
{
namespace mhd
{

namespace
{

word solverName(const dictionary& controls)
{
    return controls.lookupOrDefault<word>("solver", word());
}

} // namespace

bool networkSolver::isOpenFOAMSolver(const dictionary& controls)
{
    const word name = solverName(controls);
    if (name.empty() || name == "direct" || name == "multigrid"
        || name == "HSMAC" || name == "GSMAC")
    {
        return false;
    }
    const wordList stock{"PCG",  "GAMG", "PBiCGStab", "PBiCG",
                         "PPCG", "PPCR", "FPCG",      "smoothSolver"};
    const bool plugIn = name.find("petsc") == 0 || name.find("amgx") == 0;
    if (!plugIn && !contains(stock, name))
    {
        wordList known{"direct", "multigrid", "HSMAC", "GSMAC"};
        known.append(stock);
        readChoice(controls, "solver", known);
    }
    return true;
}

std::unique_ptr<networkSolver> networkSolver::New(
    network& circuit, const word& fieldName, const dictionary& controls)
{
    const word name = solverName(controls);
    if (name == "HSMAC" || name == "GSMAC")
    {
        return makeUnique<relaxationSolver>(circuit, controls);
    }
    if (isOpenFOAMSolver(controls))
    {
        if (lduNetworkSolver::canHold(circuit))
        {
            return makeUnique<lduNetworkSolver>(circuit, fieldName, controls);
        }
        Info << "The solver " << name
             << " cannot hold the wall and circuit nodes of " << fieldName
             << ", so the default is used" << endl;
    }

    const bool direct =
        name == "direct"
        || (name != "multigrid" && circuit.faces().images().isThin());
    return makeUnique<petscNetworkSolver>(circuit, direct, controls);
}

void networkSolver::setConductance(const scalarField& conductance)
{
    const bool changed = conductance != network_.conductance();
    if (returnReduce(changed, orOp<bool>()))
    {
        update(network_.setConductance(conductance));
    }
}

networkSolver::result networkSolver::balance(
    scalarField& flow, scalarField& potential, const scalarField& source,
    const target& limits)
{
    result outcome{0, 0, 0, false};
    scalar firstImbalance = 0;
    scalar firstFlow = 0;
    for (label pass = 0;; ++pass)
    {
        scalarField imbalance(network_.outflow(flow));
        imbalance.negate();
        if (source.size())
        {
            imbalance += source;
        }

        const scalar largestFlow = largestMagnitude(flow);
        const scalar worst =
            limits.nodeScale ? largestMagnitude(imbalance / *limits.nodeScale)
                             : largestMagnitude(imbalance);
        outcome.finalError = limits.nodeScale
                                 ? worst
                                 : worst / max(largestFlow, max(worst, VSMALL));
        if (pass == 0)
        {
            outcome.initialError = outcome.finalError;
            firstImbalance = worst;
            firstFlow = largestFlow;
        }

        // Where no flow can pass, each correction leaves only its own error.
        if (largestFlow < 1e-22 * firstFlow)
        {
            flow = 0;
            outcome.finalError = 0;
        }

        outcome.converged = outcome.finalError <= limits.tolerance
                            || worst <= limits.relTol * firstImbalance;
        if (outcome.converged || pass == maxPasses_ || worst >= VGREAT)
        {
            return outcome;
        }
        const scalar factor =
            max(limits.tolerance / outcome.finalError,
                limits.relTol * firstImbalance / worst);
        outcome.iterations += correct(imbalance, pass, factor, flow, potential);
    }
}

} // namespace mhd
} // namespace Foam
