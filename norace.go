//go:build !race

package cheapsine

func raceAccess[F Float](dst, cos, src []F) {}
