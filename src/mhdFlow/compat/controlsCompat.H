// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's schemes, solution controls and records of linear solves, behind
// one interface for openfoam.com and Foundation.

#ifndef vectorFEMHD_controlsCompat_H
#define vectorFEMHD_controlsCompat_H

#include "foamCompat.H"
#include "SolverPerformance.H"

namespace Foam
{

class pimpleControl;

namespace mhd
{

namespace compat
{

//- Replace what the mesh holds of system/fvSchemes, or of system/fvSolution
void setSchemes(const fvMesh& mesh, const dictionary& contents);
void setSolution(const fvMesh& mesh, const dictionary& contents);

//- The factor of relaxationFactors, or zero if there is none
scalar equationRelaxation(const fvMesh& mesh, const word& name);
scalar fieldRelaxation(const fvMesh& mesh, const word& name);

//- The entry that a keyword matches, or null
const entry* findEntry(const dictionary& dict, const word& keyword);

//- The scheme that a term has
ITstream& divScheme(const fvMesh& mesh, const word& term);
ITstream& laplacianScheme(const fvMesh& mesh, const word& term);

//- OpenFOAM's loop of outer correctors, which tells its models of the last
class outerLoop
{
public:
    //- The keyword under which it expects the limits on residuals
    static const char* residualKeyword();

    //- Its controls are the named dictionary of fvSolution
    outerLoop(const fvMesh& mesh, const word& name);
    ~outerLoop();

    bool next();
    bool isFinal() const;
    bool correctsTurbulence() const;

private:
    std::unique_ptr<pimpleControl> control_;
};

//- The linear solves of a field in the latest step that had any
template<class Type>
List<SolverPerformance<Type>> solvesOf(const fvMesh& mesh, const word& name);

template<class Type>
void recordSolve(const fvMesh& mesh, const SolverPerformance<Type>& solve);

//- Open a library, if it is there
void openLibrary(const Time& time, const char* name);

//- Send the files of function objects to a folder, given from the case's.
//  Tells whether this OpenFOAM can.
bool redirectFunctionObjects(const std::string& folder);

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
