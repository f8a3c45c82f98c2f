// SPDX-License-Identifier: GPL-3.0-or-later

#include "controlsCompat.H"
#include "dlLibraryTable.H"
#include "pimpleControl.H"
#include "volFields.H"

#ifndef OPENFOAM
#include "Residuals.H"
#endif

namespace Foam
{
namespace mhd
{

namespace compat
{

// No release lets a program hand it a dictionary. Explicit instantiation may
// name a private member, which gives the pointer to the function that takes it.

#if defined(OPENFOAM) && OPENFOAM >= 2112
using schemesClass = schemesLookup;
#else
using schemesClass = fvSchemes;
#endif

template<class Class>
struct readerTag
{
    using type = void (Class::*)(const dictionary&);
};

readerTag<schemesClass>::type readerOf(readerTag<schemesClass>);
readerTag<Foam::solution>::type readerOf(readerTag<Foam::solution>);

template<class Class, typename readerTag<Class>::type member>
struct exposeReader
{
    friend typename readerTag<Class>::type readerOf(readerTag<Class>)
    {
        return member;
    }
};
template struct exposeReader<schemesClass, &schemesClass::read>;
template struct exposeReader<Foam::solution, &Foam::solution::read>;

namespace
{

template<class Class>
void replaceContents(const Class& held, const dictionary& contents)
{
    auto& controls = const_cast<Class&>(held);
    dictionary& own = controls;
    const fileName name = own.name();
    own = contents;
    own.name() = name;
    (controls.*readerOf(readerTag<Class>()))(own);
}

#ifdef OPENFOAM

const schemesClass& schemesOf(const fvMesh& mesh)
{
    return mesh;
}

const Foam::solution& solutionOf(const fvMesh& mesh)
{
    return mesh;
}

using outerControl = pimpleControl;

#if OPENFOAM >= 2312
const meshState& recordsOf(const fvMesh& mesh)
{
    return mesh.data();
}
#else
const data& recordsOf(const fvMesh& mesh)
{
    return mesh;
}
#endif

#else

const schemesClass& schemesOf(const fvMesh& mesh)
{
    return mesh.schemes();
}

const Foam::solution& solutionOf(const fvMesh& mesh)
{
    return mesh.solution();
}

//- It would read an edited fvSolution before the defaults are back in
struct outerControl : pimpleControl
{
    using pimpleControl::pimpleControl;
    bool dependenciesModified() const override { return false; }
};

#endif

} // namespace

void setSchemes(const fvMesh& mesh, const dictionary& contents)
{
    replaceContents(schemesOf(mesh), contents);
}

void setSolution(const fvMesh& mesh, const dictionary& contents)
{
    replaceContents(solutionOf(mesh), contents);
}

scalar equationRelaxation(const fvMesh& mesh, const word& name)
{
    const Foam::solution& controls = solutionOf(mesh);
    return controls.relaxEquation(name)
               ? controls.equationRelaxationFactor(name)
               : 0;
}

scalar fieldRelaxation(const fvMesh& mesh, const word& name)
{
    const Foam::solution& controls = solutionOf(mesh);
    return controls.relaxField(name) ? controls.fieldRelaxationFactor(name) : 0;
}

outerLoop::~outerLoop() = default;

bool outerLoop::next()
{
    return control_->loop();
}

#ifdef OPENFOAM

const entry* findEntry(const dictionary& dict, const word& keyword)
{
    return dict.findEntry(keyword, keyType::REGEX);
}

ITstream& divScheme(const fvMesh& mesh, const word& term)
{
    return mesh.divScheme(term);
}

ITstream& laplacianScheme(const fvMesh& mesh, const word& term)
{
    return mesh.laplacianScheme(term);
}

const char* outerLoop::residualKeyword()
{
    return "residualControl";
}

outerLoop::outerLoop(const fvMesh& mesh, const word& name)
    : control_(new outerControl(const_cast<fvMesh&>(mesh), name, false))
{
}

bool outerLoop::isFinal() const
{
    return control_->finalIter();
}

bool outerLoop::correctsTurbulence() const
{
    return control_->turbCorr();
}

template<class Type>
List<SolverPerformance<Type>> solvesOf(const fvMesh& mesh, const word& name)
{
    List<SolverPerformance<Type>> solves;
    const dictionary& records = recordsOf(mesh).solverPerformanceDict();
    if (!records.found(name))
    {
        return solves;
    }

    // The records are text, and OpenFOAM cannot read back what is not finite.
    const tokenList& tokens = records.lookup(name);
    for (const token& item : tokens)
    {
        if (item == word("nan") || item == word("inf"))
        {
            const Type unknown = pTraits<Type>::one * std::nan("");
            solves.append(SolverPerformance<Type>("", name, unknown, unknown));
            return solves;
        }
    }
    records.readIfPresent(name, solves);
    return solves;
}

template<class Type>
void recordSolve(const fvMesh& mesh, const SolverPerformance<Type>& solve)
{
    recordsOf(mesh).setSolverPerformance(solve);
}

void openLibrary(const Time& time, const char* name)
{
    const_cast<Time&>(time).libs().open(fileName(name), false);
}

bool redirectFunctionObjects(const std::string& folder)
{
    static_cast<std::string&>(functionObject::outputPrefix) = folder;
    return true;
}

#else

const entry* findEntry(const dictionary& dict, const word& keyword)
{
    return dict.lookupEntryPtr(keyword, false, true);
}

ITstream& divScheme(const fvMesh& mesh, const word& term)
{
    return mesh.schemes().div(term);
}

ITstream& laplacianScheme(const fvMesh& mesh, const word& term)
{
    return mesh.schemes().laplacian(term);
}

const char* outerLoop::residualKeyword()
{
    return "outerCorrectorResidualControl";
}

outerLoop::outerLoop(const fvMesh& mesh, const word& name)
    : control_(new outerControl(const_cast<fvMesh&>(mesh), name))
{
}

bool outerLoop::isFinal() const
{
    return control_->finalPimpleIter();
}

bool outerLoop::correctsTurbulence() const
{
    return control_->correctTransport();
}

template<class Type>
List<SolverPerformance<Type>> solvesOf(const fvMesh& mesh, const word& name)
{
    return Residuals<Type>::found(mesh, name) ? List<SolverPerformance<Type>>(
               Residuals<Type>::field(mesh, name))
                                              : List<SolverPerformance<Type>>();
}

template<class Type>
void recordSolve(const fvMesh& mesh, const SolverPerformance<Type>& solve)
{
    Residuals<Type>::append(mesh, solve);
}

void openLibrary(const Time&, const char* name)
{
    libs.open(fileName(name), false);
}

bool redirectFunctionObjects(const std::string&)
{
    return false;
}

#endif

template List<SolverPerformance<scalar>> solvesOf(const fvMesh&, const word&);
template List<SolverPerformance<vector>> solvesOf(const fvMesh&, const word&);
template List<SolverPerformance<symmTensor>>
solvesOf(const fvMesh&, const word&);
template void recordSolve(const fvMesh&, const SolverPerformance<scalar>&);
template void recordSolve(const fvMesh&, const SolverPerformance<vector>&);
template void recordSolve(const fvMesh&, const SolverPerformance<symmTensor>&);

} // namespace compat

} // namespace mhd
} // namespace Foam
