// SPDX-License-Identifier: GPL-3.0-or-later

#include "runMonitor.H"
#include "balances.H"
#include "checkedWrites.H"
#include "finiteFields.H"
#include "functionFields.H"
#include "meshDrag.H"
#include "modelRange.H"
#include "patchFigures.H"
#include "ramps.H"
#include "steadyDiagnosis.H"

namespace Foam
{
namespace mhd
{

runMonitor::runMonitor(
    Time& time, caseSetup& setup, flowModel& flow, electromagneticModel& model,
    const forceCoupling& coupling)
    : time_(time),
      setup_(setup),
      flow_(flow),
      model_(model),
      coupling_(coupling),
      series_(flow, model),
      balances_(std::make_shared<balances>(setup, flow, model, coupling)),
      drag_(std::make_shared<meshDrag>(setup, flow, model, coupling)),
      range_(std::make_shared<modelRange>(setup, flow, model)),
      diagnosis_(std::make_shared<steadyDiagnosis>(flow)),
      functions_(std::make_shared<functionFields>(time, flow.controls())),
      folders_(std::make_shared<resultFolders>()),
      startTime_(time.value())
{
}

void runMonitor::followFunctions(const bool last)
{
    functions_->follow(last);
}

void runMonitor::beginStep(const stepLimits& limits) const
{
    Info << "Time = " << compat::timeName(time_) << nl;
    if (!coupling_.isSteady())
    {
        Info << "deltaT " << time_.deltaTValue() << ", Courant number "
             << limits.flowRate * time_.deltaTValue() << nl;
    }
}

bool runMonitor::isSettled()
{
    awaited_ = functions_->unsettled();
    if (!coupling_.isConverged())
    {
        const auto residuals = coupling_.residuals();
        diagnosis_->record(coupling_.lorentz() ? residuals.front().second : 0);
        return false;
    }
    const std::string cause =
        awaited_.empty() ? unfinishedRamp(
            setup_, flow_, model_, flow_.controls().steadyTolerance)
                         : "the field " + awaited_;
    if (!cause.empty())
    {
        Info << "The run goes on until " << cause.c_str() << " has settled"
             << nl;
    }
    return cause.empty();
}

void runMonitor::record(const bool isSteadyAnswer)
{
    balances::figureList more(balances_->figures());
    more.emplace_back("meshDrag", drag_->share());
    for (const auto& part :
         {patchFigures(flow_, model_, series_.patches()),
          phaseVolumes(setup_, flow_), coupling_.residuals()})
    {
        more.insert(more.end(), part.begin(), part.end());
    }
    balances_->judge(series_.write(more), isSteadyAnswer);
}

void runMonitor::endStep()
{
    const bool last =
        time_.value() + 0.5 * time_.deltaTValue() > time_.endTime().value();
    const bool settled = coupling_.isSteady() && isSettled();
    const bool ends = coupling_.isSteady() && (settled || last);
    if (ends)
    {
        time_.setEndTime(time_.value());
    }
    const bool writes = !dry_ && (ends || time_.writeTime());
    const bool records = writes || (!dry_ && (last || series_.isDue()));

    // Function objects may sample any field at any step. The modules come
    // first, since the flow copies their fields to the whole mesh.
    if (records || time_.functionObjects().size())
    {
        for (physicsModule* physics : flow_.modules())
        {
            physics->updateResults();
        }
    }
    if (records || dry_ || time_.functionObjects().size())
    {
        flow_.updateResults();
        model_.updateResults(coupling_.fieldVelocity());
        drag_->update();
        for (physicsModule* physics : flow_.modules())
        {
            physics->deriveResults();
        }
    }

    // An early iterate says nothing of a steady run's answer.
    if (dry_ || (coupling_.isSteady() ? writes : records))
    {
        checkForceInPlane();
        range_->check();
    }
    flow_.report();
    model_.report();
    for (const physicsModule* physics : flow_.modules())
    {
        physics->report();
    }
    if (writes)
    {
        drag_->report();
    }
    if (writes || dry_)
    {
        checkResults(setup_.mesh);
    }
    if (onResults && (writes || dry_ || time_.functionObjects().size()))
    {
        onResults();
    }
    if (records)
    {
        record(settled);
    }
    if (writes)
    {
        model_.turnFluxes();
        folders_->write(time_, setup_.state);
        model_.turnFluxes();
        model_.writeExtras();
    }

    const scalar spent = time_.elapsedCpuTime();
    Info << "ExecutionTime = " << spent
         << " s  ClockTime = " << time_.elapsedClockTime() << " s";
    if (!coupling_.isSteady() && time_.endTime().value() < 0.1 * GREAT)
    {
        const scalar done = (time_.value() - startTime_)
                            / (time_.endTime().value() - startTime_);
        Info << "  " << std::round(100 * done) << "% done, "
             << std::ceil(max(spent / done - spent, 0.0)) << " s left";
    }
    Info << nl << endl;
}

void runMonitor::checkForceInPlane() const
{
    const fvMesh& mesh = setup_.mesh;
    if (mesh.nSolutionD() == 3 || flow_.isFrozen())
    {
        return;
    }
    const vector across = 0.5 * (vector::one - vector(mesh.solutionD()));
    const scalarField& fluid = setup_.material.fluid();
    const vectorField& force = model_.force();
    scalar largest = 0;
    scalar lost = 0;
    forAll(force, celli)
    {
        largest = max(largest, fluid[celli] * magSqr(force[celli]));
        lost = max(lost, fluid[celli] * sqr(force[celli] & across));
    }
    if (returnReduce(lost, maxOp<scalar>())
        > 1e-4 * returnReduce(largest, maxOp<scalar>()))
    {
        warn("The Lorentz force has a part along an empty direction, which "
             "moves no fluid. To let it, make the empty patches cyclic.");
    }
}

void runMonitor::finish() const
{
    if (!coupling_.isSteady() || time_.value() == startTime_)
    {
        return;
    }
    if (!coupling_.isConverged())
    {
        refuse(
            "The steady solution did not converge by 'endTime' in "
            "system/controlDict; the last iterate is written. "
            + diagnosis_->advice());
    }
    if (!awaited_.empty() && functions_->wasSolved(awaited_))
    {
        refuse(
            "The flow has converged, but the function object's field "
            + awaited_
            + " has not by 'endTime' in system/controlDict; the last iterate "
              "is written. Raise endTime, or give it a limit in "
              "residualControl.");
    }
    if (!awaited_.empty())
    {
        warn(
            "The function object's field " + awaited_
            + " was never solved for.");
    }
    Info << "The steady solution converged" << nl << endl;
}

} // namespace mhd
} // namespace Foam
