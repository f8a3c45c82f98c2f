// SPDX-License-Identifier: GPL-3.0-or-later

#include "methodChoice.H"
#include "memoryLimits.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

namespace
{

// The stiffness beyond which the coupled solve is cheaper than Picard
// iteration, whose passes grow with its square root.

//- Factors of a 2-D mesh cost only a few passes
const scalar stiffOnThinMesh = 5;

//- The passes of induction are dear, since each has an edge solve
const scalar stiffByInduction = 100;

//- Poisson solves are cheap, and a free surface needs a new matrix in each step
const scalar stiffOtherwise = 1e4;

//- Up to this many cells, one subdomain is faster than multigrid's set-up
const label fewCells = 2000;

//- Without stabilisation, incomplete factors serve up to this ratio of a cell's
//  magnetic damping to its other rates
const scalar stiffestForIlu = 3000;

//- Smaller subdomains need more sweeps than their factors save
const label usualSubdomain = 3200;

//- Subdomains that do not converge grow by this factor, at most twice
const label subdomainGrowth = 4;

//- Bytes a cell that no mesh has been seen to go below
const scalar leastForIlu = 12e3;
const scalar leastForSubdomains = 60e3;

const wordList& methodKeywords()
{
    static const wordList names{"direct", "multigrid", "ILU", "Schwarz"};
    return names;
}

bool statesSimple(const solutionControls& controls)
{
    return controls.name() == "SIMPLE"
           && controls.relaxation("equations", "U", false) > 0;
}

} // namespace

routeChoice::routeChoice(
    const caseSetup& setup, const flowModel& flow,
    const electromagneticModel& model)
    : setup_(setup),
      flow_(flow),
      model_(model),
      explicit_(
          readChoice(
              setup.properties, "lorentzForce", {"implicit", "explicit"},
              "implicit")
              == "explicit"
          && !flow.isFrozen()),
      stated_(readChoice(
          setup.properties, "coupling",
          {"automatic", "segregated", "monolithic"}, "automatic"))
{
    if (timeLevels(setup.mesh, "U").steady && !flow.isFrozen()
        && (explicit_ || stated_ == "segregated")
        && !statesSimple(flow.controls()))
    {
        refuse(
            setup.properties,
            "A steady run solves flow and current together, unless fvSolution "
            "has SIMPLE and relaxes U. Remove the entries 'lorentzForce' and "
            "'coupling', or set ddtSchemes in system/fvSchemes to Euler.");
    }
}

scalar routeChoice::stiffness(const scalar step) const
{
    return model_.stiffness(step, flow_.density(), flow_.viscosity());
}

routeChoice::route
routeChoice::ofSteadyRun(const lorentzCoupling& lorentz) const
{
    // A turbulence model lags, and so takes many iterations by either route.
    flowEquations& fluid = lorentz.flow().equations();
    const bool relaxes =
        stated_ == "segregated" || explicit_
        || (stated_ == "automatic" && fluid.models().isTurbulent()
            && route_ != coupled && statesSimple(flow_.controls())
            && stiffness(fluid.pseudoStep()) <= 1);
    return relaxes ? onePass : coupled;
}

routeChoice::route routeChoice::ofStep(const lorentzCoupling& lorentz) const
{
    if (explicit_)
    {
        return onePass;
    }
    const bool onePhase = !setup_.isTwoPhase();
    const scalar stiff = onePhase && setup_.images.isThin() ? stiffOnThinMesh
                         : onePhase && !model_.takesFluxVelocity()
                             ? stiffByInduction
                             : stiffOtherwise;
    if (stated_ == "monolithic"
        || (stated_ == "automatic" && stiffness_ > stiff)
        || (onePhase && stiffness_ > 0.9 * tooStiff_))
    {
        return coupled;
    }

    // Half the limit of stability; a second-order scheme's limit is tighter.
    // The stabilisation, which lags too, takes half of that.
    const scalar longestLag = (timeLevels(setup_.mesh, "U").secondOrder
                                   ? 1
                                   : 0.5 * model_.stiffnessLimit())
                              / (lorentz.stabiliser().isActive() ? 2 : 1);
    return stiffness_ > longestLag ? picard : onePass;
}

void routeChoice::choose(const lorentzCoupling& lorentz)
{
    const route last = route_;
    const bool steady = timeLevels(setup_.mesh, "U").steady;
    stiffness_ =
        steady || explicit_ ? 0 : stiffness(setup_.mesh.time().deltaTValue());
    route_ = steady ? ofSteadyRun(lorentz) : ofStep(lorentz);
    if (route_ != last)
    {
        Info << "Flow and field take "
             << (route_ == onePass  ? "one pass"
                 : route_ == picard ? "Picard iteration"
                                    : "the coupled solve")
             << endl;
    }
}

void routeChoice::giveUpPicard()
{
    route_ = coupled;
    if (stated_ == "segregated")
    {
        warn("The entry 'coupling segregated' in constant/mhdProperties does "
             "not hold in every step. One whose passes do not converge is "
             "taken again by the coupled solve, which needs far more memory. "
             "A shorter 'deltaT' avoids that.");
        return;
    }
    Info << "Picard iteration did not converge at a stiffness of " << stiffness_
         << ". The coupled solve takes the step again." << endl;
    tooStiff_ = min(tooStiff_, stiffness_);
}

const dictionary& preconditionerChoice::settings() const
{
    const dictionary& dict =
        lorentz_.flow().controls().solver("coupled", false);
    checkKeywords(dict, {"solver", "cellsPerSubdomain", "petscOptions"});
    return dict;
}

std::string preconditionerChoice::obstacleToMultigrid() const
{
    const flowEquations& fluid = lorentz_.flow().equations();
    return !lorentz_.model().takesFluxVelocity()
               ? "there is no steady field under the inductionless model"
           : fluid.densityField() ? "there are two phases"
           : returnReduce(fluid.heldCells().size() > 0, orOp<bool>())
               ? "a constraint holds U in some cells"
               : "";
}

preconditionerChoice::method
preconditionerChoice::choose(const scalar stiffness)
{
    // Two of the entries tune subdomains.
    const dictionary& dict = settings();
    const caseSetup& whole = lorentz_.flow().region().whole();
    const bool stabilised = lorentz_.stabiliser().isActive();
    const bool tuned =
        dict.found("cellsPerSubdomain") || dict.found("petscOptions");
    const bool small =
        returnReduce(whole.mesh.nCells(), sumOp<label>()) <= fewCells;
    const method usual = whole.images.isThin() ? direct
                         : tuned               ? Schwarz
                         : stabilised          ? ILU
                         : small               ? Schwarz
                                               : multigrid;
    const wordList& names = methodKeywords();
    const word name(readChoice(dict, "solver", names, names[usual]));
    method wanted =
        method(std::find(names.begin(), names.end(), name) - names.begin());
    if (wanted == multigrid && stabilised)
    {
        warn("The entry 'solver multigrid' of solvers/coupled needs more "
             "regular cells in so strong a field. 'ILU' takes its place.");
        wanted = ILU;
    }
    if (wanted == multigrid && !failed_.count(wanted)
        && !obstacleToMultigrid().empty())
    {
        giveUp(wanted, obstacleToMultigrid());
    }
    if (wanted == multigrid && failed_.count(wanted)
        && stiffness <= stiffestForIlu)
    {
        wanted = ILU;
    }
    return failed_.count(wanted) ? Schwarz : wanted;
}

void preconditionerChoice::giveUp(
    const method failed, const std::string& reason)
{
    failed_.insert(failed);
    if (reason_.empty())
    {
        replaced_ = failed;
        reason_ = reason;
    }
}

void preconditionerChoice::explain(const method chosen)
{
    const std::string text =
        (chosen == ILU
             ? "The coupled solve takes incomplete factors in place of "
             : "The coupled solve factorises subdomains, which takes several "
               "times the memory of ")
        + std::string(replaced_ == ILU ? "incomplete factors" : "multigrid")
        + ", since " + reason_ + ".";
    reason_.clear();
    if (settings().found("solver"))
    {
        warn(text);
        return;
    }
    Info << text.c_str() << endl;
}

bool preconditionerChoice::growSubdomains()
{
    if (growth_ > subdomainGrowth)
    {
        return false;
    }
    Info << "The coupled linear solve did not converge, and is repeated with "
            "larger subdomains"
         << endl;
    growth_ *= subdomainGrowth;
    return true;
}

label preconditionerChoice::cellsPerSubdomain() const
{
    return growth_
           * label(readNumber(
               settings(), "cellsPerSubdomain", dimless, bound::positive,
               usualSubdomain));
}

std::string preconditionerChoice::petscOptions() const
{
    return settings().lookupOrDefault<string>("petscOptions", "");
}

void preconditionerChoice::announce(
    const method chosen, const std::string& details)
{
    if (!reason_.empty())
    {
        explain(chosen);
    }
    const caseSetup& whole = lorentz_.flow().region().whole();
    if (chosen != multigrid && !whole.images.isThin())
    {
        requireMemory(
            whole.mesh.nCells()
                * (chosen == ILU || cellsPerSubdomain() < usualSubdomain
                       ? leastForIlu
                       : leastForSubdomains),
            "The factors of the coupled solve need",
            "Take more nodes or a coarser mesh, or run in time with short "
            "steps.");
    }
    if (announced_ != chosen)
    {
        Info << "coupled: " << methodKeywords()[chosen] << details.c_str()
             << endl;
    }
    announced_ = chosen;
}

} // namespace mhd
} // namespace Foam
