// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverSettings.H"
#include "dictionaryInput.H"
#include "lduMatrix.H"

namespace Foam
{
namespace mhd
{

namespace
{

bool lacksPlugIn(const dictionary& controls)
{
    if (!controls.found("solver") || controls.isDict("solver"))
    {
        return false;
    }
    const word name(controls.lookup("solver"));
    return (name.find("petsc") == 0 || name.find("amgx") == 0)
           && !lduMatrix::solver::symMatrixConstructorTablePtr_->found(name);
}

} // namespace

void layouts::translateSolvers(dictionary& solvers)
{
    if (!solvers.found("PotE") && solvers.isDict("potE"))
    {
        solvers.add("PotE", dictionary(solvers.subDict("potE")));
        solvers.remove("potE");
    }

    // The networks have solvers of their own, which an empty entry selects.
    const wordList networks{"p", "pFinal", "p_rgh", "p_rghFinal", "PotE", "B"};
    for (entry& item : solvers)
    {
        if (!item.isDict() || !lacksPlugIn(item.dict()))
        {
            continue;
        }
        dictionary& controls = item.dict();
        const bool isNetwork = std::any_of(
            networks.begin(), networks.end(),
            [&](const word& name) {
                return solvers.isDict(name)
                       && &solvers.subDict(name) == &controls;
            });
        warn(
            "The solver '" + word(controls.lookup("solver")) + "' of "
            + item.keyword()
            + " in system/fvSolution needs a library that is not loaded. "
            + (isNetwork ? "The default solver and tolerance are"
                         : "smoothSolver is")
            + " used.");
        if (isNetwork)
        {
            controls.clear();
        }
        else
        {
            controls.set("solver", word("smoothSolver"));
            controls.set("smoother", word("symGaussSeidel"));
        }
    }
}

} // namespace mhd
} // namespace Foam
