// SPDX-License-Identifier: GPL-3.0-or-later
// The linear system of a coupled solve. It has each term add to the Jacobian,
// and hands that to the preconditioner that is chosen.

#ifndef vectorFEMHD_coupledSystem_H
#define vectorFEMHD_coupledSystem_H

#include "coupledPreconditioner.H"
#include "coupledState.H"
#include "cycleBasis.H"
#include "methodChoice.H"

#ifndef VECTORFEMHD_NO_DEPRECATED
#include "latticeSystem.H"
#endif

namespace Foam
{
namespace mhd
{

class coupledSystem
{
public:
    coupledSystem(lorentzCoupling& lorentz, coupledState& state);

    //- Whether there is a matrix, made with the present controls
    bool isAssembled() const
    {
        return revision_ == lorentz_.flow().controls().revision();
    }
    void forget();

    //- Decide on the method, if there is no matrix. The flow's balance must
    //  have been linearised.
    bool choosesMultigrid();

    //- Whether a solve is one cycle, whatever its tolerance
    bool isMultigrid() const { return nLevels_ > 0; }

    bool takesIncompleteFactors() const
    {
        return method_ == preconditionerChoice::ILU;
    }

    //- Whether a new matrix would be solved with the factors of an earlier one
    bool keepsFactors() const
    {
        return takesIncompleteFactors() && isAssembled();
    }

    //- Since the preconditioner was made
    label nSolves() const { return nSolves_; }

    //- Whether those factors have cost more iterations than new ones would
    bool factorsAreSpent() const;

    label nLevels() const { return nLevels_; }

    //- For the rest of the run. The reason goes to the log.
    void giveUpMultigrid(const std::string& reason);

    //- About the present state, with or without Newton's term of convection,
    //  and with a pseudo-time term, 1/s
    void assemble(bool newton, scalar inertia);

    //- The correction that a residual calls for. Those of the scalars, one
    //  after the other, and of the subscale velocity may be empty. Stops the
    //  run if every method fails.
    flowValues solve(
        const flowResidual& left, const scalarField& ofScalars, scalar relTol,
        label& iterations, const vectorField& subscale = vectorField());

private:
    //- The faces whose flux the field takes as given
    labelList setFaces() const;

    //- Give the pressure's network the present mobility
    void followMobility();

    //- One for the links whose flux the field holds back as much as their cells
    //  do, and else zero
    scalarField stiffLinks() const;

    //- Set the unknowns, with all free faces as stiff or only those
    void number(const forceResponse& force, bool allStiff);

    void chooseMethod();

    //- Set the preconditioner, and tell what speaks against it, if anything
    std::string tryMultigrid();
    std::string tryIncompleteFactors(const forceResponse& force);

    //- The model's, with its currents as unknowns if they are asked for or the
    //  stabilisation needs them
    forceResponse response(bool mixed) const;

    //- Gives the response that they are for
    forceResponse chooseFactors();

    //- Without the Lorentz force, and whole
    coupledJacobian flowJacobian() const;
    coupledJacobian jacobian(forceResponse force) const;

    //- Give the heap's free pages back, before and after incomplete factors are
    //  made. Their large blocks fit no hole that a solve or old factors left.
    void releaseHoles() const;

    void countWaste(label iterations, scalar relTol);

    lorentzCoupling& lorentz_;
    coupledState& state_;
    flowEquations& fluid_;
    const fluidRegion& region_;
    const faceLinks whole_;
    network pressure_;
    preconditionerChoice choice_;
    preconditionerChoice::method method_ = preconditionerChoice::direct;
    std::unique_ptr<cycleBasis> cycles_;
    std::unique_ptr<coupledUnknowns> unknowns_;
    std::unique_ptr<coupledPreconditioner> preconditioner_;
    label nLevels_ = 0;
    label nSolves_ = 0;

    //- What the matrix was assembled with
    label revision_ = -1;
    bool newton_ = false;
    scalar inertia_ = 0;

    //- Whether the factors are those of an earlier matrix, the iterations that
    //  they took at best for a digit, and those that they then took beyond that
    bool factorsAreOld_ = false;
    scalar fewestPerDigit_ = GREAT;
    scalar wasted_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
