package units

import (
	"ec/calc/internal/units/algebra"
	"ec/calc/internal/units/catalog"
)

type CODATA = catalog.CODATA

const CODATA2014 = catalog.CODATA2014
const CODATA2022 = catalog.CODATA2022
const ScaleLetters = catalog.ScaleLetters

var BinaryPrefix = catalog.BinaryPrefix
var Canonical = catalog.Canonical
var Describe = catalog.Describe
var FromSuperscript = catalog.FromSuperscript
var IsExpression = algebra.IsExpression
var IsListed = catalog.IsListed
var IsScaled = catalog.IsScaled
var IsSuperscript = catalog.IsSuperscript
var IsSymbol = catalog.IsSymbol
var KeepsFirstLetter = algebra.KeepsFirstLetter
var Names = catalog.Names
var ScaleFactor = catalog.ScaleFactor
var ScaleWord = catalog.ScaleWord
var SpeltScale = catalog.SpeltScale
var StartsUnit = catalog.StartsUnit
var StartsWithKnown = catalog.StartsWithKnown
var WordScale = catalog.WordScale
