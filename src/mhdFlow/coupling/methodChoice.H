// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses how flow and field are solved together, and says so in the log. No
// choice changes the answer beyond the time scheme's error.
//
//     one pass           with the force of the extrapolated velocity
//     Picard iteration   passes of both, until they agree
//     the coupled solve  Newton's method, with a preconditioner
//
// A step takes the cheapest that its stiffness, sigma B^2 dt/rho, allows. What
// fails is replaced by the next.

#ifndef vectorFEMHD_methodChoice_H
#define vectorFEMHD_methodChoice_H

#include "lorentzCoupling.H"

#include <set>

namespace Foam
{
namespace mhd
{

class routeChoice
{
public:
    enum route
    {
        undecided,
        onePass,
        picard,
        coupled
    };

    //- Reads the entries 'coupling' and 'lorentzForce'
    routeChoice(
        const caseSetup& setup, const flowModel& flow,
        const electromagneticModel& model);

    route current() const { return route_; }
    bool isExplicit() const { return explicit_; }

    //- Of a step of that length, and of the one that was chosen for
    scalar stiffness(scalar step) const;
    scalar stiffness() const { return stiffness_; }

    //- For the step or the iteration that starts. The flow must not be frozen.
    void choose(const lorentzCoupling& lorentz);

    //- Take this step by the coupled solve, and those as stiff too
    void giveUpPicard();

private:
    route ofSteadyRun(const lorentzCoupling& lorentz) const;
    route ofStep(const lorentzCoupling& lorentz) const;

    const caseSetup& setup_;
    const flowModel& flow_;
    const electromagneticModel& model_;
    const bool explicit_;

    //- automatic, segregated or monolithic
    const word stated_;

    route route_ = undecided;
    scalar stiffness_ = 0;

    //- The least stiffness at which Picard iteration has failed
    scalar tooStiff_ = GREAT;
};

class preconditionerChoice
{
public:
    enum method
    {
        direct,
        multigrid,
        ILU,
        Schwarz
    };

    explicit preconditionerChoice(const lorentzCoupling& lorentz)
        : lorentz_(lorentz)
    {
    }

    //- That of solvers/coupled or the default, or what has replaced it. The
    //  stiffness is the largest of flowBalance's.
    method choose(scalar stiffness);

    //- Replace a method by the next, for the rest of the run
    void giveUp(method failed, const std::string& reason);

    //- Make Schwarz's subdomains larger, and tell whether they could be
    bool growSubdomains();

    label cellsPerSubdomain() const;
    std::string petscOptions() const;

    //- Log a method that is new, and why it replaces another. Stop if its
    // memory cannot be had.
    void announce(method chosen, const std::string& details);

private:
    const dictionary& settings() const;

    //- Empty if nothing is known to speak against it
    std::string obstacleToMultigrid() const;

    void explain(method chosen);

    const lorentzCoupling& lorentz_;
    std::set<method> failed_;

    //- The first that was given up since the last announcement, and why
    method replaced_ = multigrid;
    std::string reason_;

    label growth_ = 1;
    label announced_ = -1;
};

} // namespace mhd
} // namespace Foam

#endif
