// SPDX-License-Identifier: GPL-3.0-or-later

// A fringing field: a measured profile along an axis, extended off that axis so
// that it has neither divergence nor curl.
//
//     type profile;  axis (1 0 0);  direction (0 1 0);  file "constant/B.csv";
//
// With x along the axis and y along the direction, By + i Bx is an analytic
// function of x + i y. The table is fitted by a sum of tanh steps. Their poles
// lie outside the mesh, so noise in the table is not amplified without bound.

#include "appliedField.H"
#include "caseFiles.H"
#include "fieldTable.H"
#include "materials.H"
#include "profileTable.H"
#include "addToRunTimeSelectionTable.H"
#include "scalarMatrices.H"
#include "Time.H"

#include <complex>

namespace Foam
{
namespace mhd
{

class profileField : public appliedField
{
public:
    ClassName("profile");

    profileField(const fvMesh& mesh, const dictionary& dict)
        : appliedField(mesh)
    {
        checkKeywords(
            dict, fieldTable::withKeywords(
                      {"axis", "direction", "origin", "values", "magnitude",
                       "width", "outside"}));
        axis_ = readDirection(dict, "axis");
        direction_ = readDirection(dict, "direction");
        if (mag(axis_ & direction_) > 1e-6)
        {
            refuse(
                dict,
                "The entries 'axis' and 'direction' must be at right angles.");
        }
        origin_ = dict.found("origin")
                      ? readVector(dict, "origin", dimensionsOf::length)
                      : point::zero;

        const scalar reach = gMax(mag((mesh.points() - origin_) & direction_));
        width_ = readNumber(
            dict, "width", dimensionsOf::length, bound::positive, reach);
        if (width_ * M_PI_2 < 1.05 * reach)
        {
            refuse(
                dict, "The entry 'width' puts the magnet's poles inside the "
                      "mesh. Give at least "
                          + toText(1.05 * reach / M_PI_2) + ".");
        }

        const List<vector2D> table(
            readProfile(mesh.time(), dict, axis_, direction_));
        checkCover(dict, table);
        fit(table);

        // Between rows that are far apart, nothing holds the fit down.
        if (overshoot(table) > 0.02)
        {
            fit(withLinesBetween(table));
        }
        reportFit(table);
        heights_ *= readNumber(
            dict, "magnitude", dimensionsOf::fluxDensity, bound::none, 1);
    }

    vectorField
    fluxDensity(const pointField& points, const labelUList&) const override
    {
        vectorField values(points.size());
        forAll(points, i)
        {
            const complexNumber field = profile(inPlane(points[i]));
            values[i] = field.real() * direction_ + field.imag() * axis_;
        }
        return values;
    }

    vectorField
    potential(const pointField& points, const labelUList&) const override
    {
        vectorField values(points.size());
        forAll(points, i)
        {
            const complexNumber at = inPlane(points[i]);
            scalar integral = heights_.last() * at.real();
            forAll(centres_, k)
            {
                // The real part of log cosh, in a form that cannot overflow
                const complexNumber z = (at - centres_[k]) / width_;
                const complexNumber right = z.real() < 0 ? -z : z;
                integral +=
                    heights_[k] * width_
                    * (right.real()
                       + std::log(std::abs(1.0 + std::exp(-2.0 * right))));
            }
            values[i] = integral * (direction_ ^ axis_);
        }
        return values;
    }

    bool hasExactPotential() const override { return true; }

private:
    using complexNumber = std::complex<scalar>;

    complexNumber inPlane(const point& position) const
    {
        return {
            (position - origin_) & axis_, (position - origin_) & direction_};
    }

    complexNumber profile(const complexNumber& at) const
    {
        complexNumber sum = heights_.last();
        forAll(centres_, k)
        {
            sum += heights_[k] * std::tanh((at - centres_[k]) / width_);
        }
        return sum;
    }

    void checkCover(const dictionary& dict, const List<vector2D>& table) const
    {
        const scalarField metal(
            materials(mesh(), readConstant(mesh(), "mhdProperties"), 1, 1)
                .conductivity());
        scalar first = VGREAT;
        scalar last = -VGREAT;
        forAll(metal, celli)
        {
            const scalar x = inPlane(mesh().cellCentres()[celli]).real();
            first = metal[celli] > 0 ? min(first, x) : first;
            last = metal[celli] > 0 ? max(last, x) : last;
        }
        reduce(first, minOp<scalar>());
        reduce(last, maxOp<scalar>());
        const scalar start = table.first().x();
        const scalar end = table.last().x();
        const std::string spans =
            "The profile "
            + (dict.found("file") ? fileName(dict.lookup("file")) + " " : "")
            + "spans " + toText(start) + " to " + toText(end)
            + " m along its axis, and the metal's cells " + toText(first)
            + " to " + toText(last) + " m.";
        const std::string advice = " Check 'lengthUnit' and 'origin'.";
        const scalar margin = 1e-4 * (end - start);
        const bool continues = dict.found("outside");
        readChoice(dict, "outside", {"nearest"}, "nearest");
        if (!continues && (start > first + margin || end < last - margin))
        {
            warn(
                spans
                + " It does not cover the metal, and its ends are "
                  "continued."
                + advice + " If that is meant, add 'outside nearest;'.");
        }
        if (end - start > 100 * mag(mesh().bounds().span()))
        {
            warn(spans + " It is far longer than the mesh." + advice);
        }
    }

    //- The rows, and points on the lines between those that are far apart
    List<vector2D> withLinesBetween(const List<vector2D>& table) const
    {
        const scalar range = table.last().x() - table.first().x();
        const scalar step = max(0.125 * width_, range / 4000);
        DynamicList<vector2D> rows;
        for (label i = 1; i < table.size(); ++i)
        {
            const vector2D rise(table[i] - table[i - 1]);
            const label parts = label(rise.x() / step) + 1;
            for (label k = 0; k < parts; ++k)
            {
                rows.append(table[i - 1] + rise * scalar(k) / parts);
            }
        }
        rows.append(table.last());
        return List<vector2D>(rows);
    }

    //- How far the fit strays from the values of the rows on either side, over
    //  the table's peak. What it misses those rows by is not counted.
    scalar overshoot(const List<vector2D>& table) const
    {
        scalar most = 0;
        label next = 1;
        for (const vector2D& between : withLinesBetween(table))
        {
            while (next + 1 < table.size() && table[next].x() < between.x())
            {
                ++next;
            }
            const auto fitted = [this](const vector2D& row)
            { return profile(row.x()).real(); };
            const std::initializer_list<scalar> ends{
                table[next - 1].y(), table[next].y(), fitted(table[next - 1]),
                fitted(table[next])};
            const scalar value = fitted(between);
            most = std::max(
                {most, value - std::max(ends), std::min(ends) - value});
        }
        return most / peakOf(table);
    }

    //- Least squares, with a light penalty on uneven steps that keeps the fit
    //  smooth between the rows of a sparse table
    void fit(const List<vector2D>& table)
    {
        const scalar first = table.first().x();
        const scalar range = table.last().x() - first;
        const label n = min(label(std::ceil(2 * range / width_)), 400) + 1;
        centres_.setSize(n);
        forAll(centres_, k)
        {
            centres_[k] = first + range * k / (n - 1);
        }

        scalarSquareMatrix normal(n + 1, Zero);
        heights_ = scalarField(n + 1, 0.0);
        for (const vector2D& row : table)
        {
            scalarField basis(tanh((row.x() - centres_) / width_));
            basis.append(1);
            heights_ += row.y() * basis;
            forAll(basis, i)
            {
                forAll(basis, j)
                {
                    normal(i, j) += basis[i] * basis[j];
                }
            }
        }
        const scalar penalty = 0.1;
        for (label k = 0; k < n; ++k)
        {
            normal(k, k) += 2 * penalty;
            if (k > 0)
            {
                normal(k, k - 1) -= penalty;
                normal(k - 1, k) -= penalty;
            }
        }
        LUsolve(normal, heights_);
    }

    void reportFit(const List<vector2D>& table) const
    {
        scalar misfit = 0;
        for (const vector2D& row : table)
        {
            misfit = max(misfit, mag(profile(row.x()).real() - row.y()));
        }
        const scalar peak = peakOf(table);
        const scalar excess = overshoot(table);
        Info << "Applied field: the fit is within " << 100 * misfit / peak
             << "% of the table's peak. Between rows it leaves their range by "
                "up to "
             << 100 * excess << "% more" << endl;
        if (max(misfit / peak, excess) > 0.05)
        {
            warn("The profile's table changes faster than a field without "
                 "curl can across this mesh.");
        }
    }

    vector axis_;
    vector direction_;
    point origin_;
    scalar width_;
    scalarField centres_;

    //- The height of each step, then the constant
    scalarField heights_;
};

defineTypeNameAndDebug(profileField, 0);
addToRunTimeSelectionTable(appliedField, profileField, dictionary);

} // namespace mhd
} // namespace Foam
