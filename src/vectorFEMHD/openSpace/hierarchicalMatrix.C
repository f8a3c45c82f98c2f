// SPDX-License-Identifier: GPL-3.0-or-later

#include "hierarchicalMatrix.H"
#include "dictionaryInput.H"

#include <hmat/hmat.h>

#include <numeric>

namespace Foam
{
namespace mhd
{

namespace
{

using entryFunction = std::function<scalar(label, label)>;

void evaluateEntry(void* function, const int row, const int column, void* value)
{
    *static_cast<double*>(value) =
        (*static_cast<entryFunction*>(function))(row, column);
}

void requireSuccess(const int status)
{
    if (status != 0)
    {
        failToConverge(
            "The boundary elements of the open space could not be solved. "
            "Check the mesh with checkMesh, and that no two bodies touch.");
    }
}

} // namespace

struct hierarchicalMatrix::state
{
    std::vector<double> inTreeOrder(const scalarField& values) const
    {
        std::vector<double> ordered(values.begin(), values.end());
        requireSuccess(
            library.vector_reorder(ordered.data(), tree, 0, nullptr, 1));
        return ordered;
    }

    scalarField inOwnOrder(std::vector<double> ordered) const
    {
        requireSuccess(
            library.vector_restore(ordered.data(), tree, 0, nullptr, 1));
        scalarField values(label(ordered.size()));
        std::copy(ordered.begin(), ordered.end(), values.begin());
        return values;
    }

    hmat_interface_t library;
    hmat_cluster_tree_t* tree;
    hmat_matrix_t* matrix;
};

hierarchicalMatrix::hierarchicalMatrix(
    extents unknowns, const entryFunction& entry, const form kind,
    const scalar tolerance)
    : state_(new state())
{
    hmat_interface_t& library = state_->library;
    hmat_init_default_interface(&library, HMAT_DOUBLE_PRECISION);
    hmat_settings_t settings;
    hmat_get_parameters(&settings);
    settings.maxLeafSize = 64;

    // Smaller blocks take an SVD. The quadrature's error can give them nearly
    // full rank, and cross approximation then stops too soon.
    settings.compressionMinLeafSize = 100;
    requireSuccess(hmat_set_parameters(&settings));
    requireSuccess(library.init());

    // Geometric bisection never ends among faces as long as their cluster.
    hmat_clustering_algorithm_t* halving = hmat_create_clustering_median();
    hmat_cluster_tree_builder_t* builder =
        hmat_create_cluster_tree_builder(halving);
    std::vector<unsigned> points(unknowns.ends.back());
    std::iota(points.begin(), points.end(), 0);
    hmat_cluster_tree_create_context_t spans{};
    spans.dimension = unknowns.dimension;
    spans.number_of_points = unsigned(points.size());
    spans.coordinates = unknowns.coordinates.data();
    spans.number_of_dof = unsigned(unknowns.ends.size());
    spans.span_offsets = unknowns.ends.data();
    spans.spans = points.data();
    spans.builder = builder;
    state_->tree = hmat_create_cluster_tree_generic(&spans);
    hmat_delete_cluster_tree_builder(builder);
    hmat_delete_clustering(halving);

    const int symmetric = kind != form::general;
    hmat_admissibility_t* far = hmat_create_admissibility_standard(3);
    state_->matrix = library.create_empty_hmatrix_admissibility(
        state_->tree, state_->tree, symmetric, far);
    hmat_delete_admissibility(far);
    library.set_low_rank_epsilon(state_->matrix, tolerance);

    // ACA+ does not overlook a block's part between coplanar faces' zeros. Nor
    // do hmat's random pivots, but they use up the rows of a block of high rank
    // and then divide by round-off.
    entryFunction function(entry);
    hmat_assemble_context_t assembly;
    hmat_assemble_context_init(&assembly);
    assembly.simple_compute = evaluateEntry;
    assembly.user_context = &function;
    assembly.compression = hmat_create_compression_aca_plus(tolerance);
    assembly.lower_symmetric = symmetric;
    assembly.factorization = kind == form::factorised ? hmat_factorization_llt
                                                      : hmat_factorization_none;
    assembly.progress = nullptr;
    requireSuccess(library.assemble_generic(state_->matrix, &assembly));
    hmat_delete_compression(assembly.compression);
}

hierarchicalMatrix::~hierarchicalMatrix()
{
    state_->library.destroy(state_->matrix);
    hmat_delete_cluster_tree(state_->tree);
}

scalarField
hierarchicalMatrix::product(const char transpose, const scalarField& x) const
{
    const double one = 1;
    const double zero = 0;
    std::vector<double> given(state_->inTreeOrder(x));
    std::vector<double> result(given.size(), 0.0);
    requireSuccess(state_->library.gemm_dense(
        transpose, 'N', 'L', &one, state_->matrix, given.data(), &zero,
        result.data(), 1));
    return state_->inOwnOrder(std::move(result));
}

scalarField hierarchicalMatrix::solve(const scalarField& source) const
{
    std::vector<double> values(state_->inTreeOrder(source));
    requireSuccess(
        state_->library.solve_dense(state_->matrix, values.data(), 1));
    return state_->inOwnOrder(std::move(values));
}

scalar hierarchicalMatrix::stored() const
{
    hmat_info_t info;
    requireSuccess(state_->library.get_info(state_->matrix, &info));
    return scalar(info.compressed_size);
}

} // namespace mhd
} // namespace Foam
