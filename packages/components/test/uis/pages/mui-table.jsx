import Checkbox from "@mui/material/Checkbox";
import CircularProgress from "@mui/material/CircularProgress";
import Collapse from "@mui/material/Collapse";
import Skeleton from "@mui/material/Skeleton";
import Table from "@mui/material/Table";
import TableBody from "@mui/material/TableBody";
import TableCell from "@mui/material/TableCell";
import TableContainer from "@mui/material/TableContainer";
import TableFooter from "@mui/material/TableFooter";
import TableHead from "@mui/material/TableHead";
import TablePagination from "@mui/material/TablePagination";
import TableRow from "@mui/material/TableRow";
import TableSortLabel from "@mui/material/TableSortLabel";
import TextField from "@mui/material/TextField";
import { Fragment, useState } from "react";
import { createRoot } from "react-dom/client";
import { settings } from "./people.js";

const { root, headers, rows, has } = settings();
const forScreenReaders = { position: "absolute", clip: "rect(0 0 0 0)", width: 1, height: 1, overflow: "hidden" };
const span = headers.length + (has("select") ? 1 : 0);

function Head({ direction, onSort, onFilter }) {
  return (
    <TableHead>
      <TableRow>
        {has("select") && (
          <TableCell>
            <Checkbox slotProps={{ input: { "aria-label": "Select all" } }} />
          </TableCell>
        )}
        {headers.map((header) => (
          <TableCell key={header} sortDirection={header === "Name" && direction}>
            <TableSortLabel active={header === "Name" && !!direction} direction={direction} onClick={onSort}>
              {header}
              {header === "Name" && direction && <span style={forScreenReaders}>sorted {direction}ending</span>}
            </TableSortLabel>
          </TableCell>
        ))}
      </TableRow>
      {has("filter") && (
        <TableRow>
          {headers.map((header) => (
            <TableCell key={header}>
              <TextField label={`Filter ${header}`} onChange={({ target }) => onFilter([header, target.value])} />
            </TableCell>
          ))}
        </TableRow>
      )}
    </TableHead>
  );
}

function Person({ row }) {
  return (
    <Fragment>
      <TableRow role={has("select") ? "checkbox" : undefined}>
        {has("select") && (
          <TableCell>
            <Checkbox />
          </TableCell>
        )}
        {headers.map((header) => (
          <TableCell key={header} {...(header === "Name" && { component: "th", scope: "row" })}>
            {row[header]}
          </TableCell>
        ))}
      </TableRow>
      {has("detail") && (
        <TableRow>
          <TableCell colSpan={6} style={{ paddingBlock: 0 }}>
            <Collapse in={row.id === 0} unmountOnExit>
              More about this person
            </Collapse>
          </TableCell>
        </TableRow>
      )}
    </Fragment>
  );
}

function People() {
  const [direction, setDirection] = useState();
  const [[key, text], setFilter] = useState(["Name", ""]);
  const [page, setPage] = useState(0);
  const kept = (direction === "desc" ? rows.toReversed() : rows).filter((row) => row[key].includes(text));
  const shown = has("paged") ? kept.slice(page * 10, page * 10 + 10) : kept;
  return (
    <TableContainer style={{ maxHeight: 500 }}>
      <Table stickyHeader={has("pinned")}>
        <Head direction={direction} onSort={() => setDirection(direction ? "desc" : "asc")} onFilter={setFilter} />
        <TableBody>
          {shown.map((row) => (
            <Person key={row.id} row={row} />
          ))}
          {has("skeleton") && (
            <TableRow>
              {headers.map((header) => (
                <TableCell key={header}>
                  <Skeleton />
                </TableCell>
              ))}
            </TableRow>
          )}
          {shown.length === 0 && (
            <TableRow>
              <TableCell colSpan={span}>{has("loading") ? <CircularProgress /> : "Nobody here"}</TableCell>
            </TableRow>
          )}
        </TableBody>
        {has("paged") && (
          <TableFooter>
            <TableRow>
              <TablePagination
                count={kept.length}
                page={page}
                rowsPerPage={10}
                onPageChange={(_, next) => setPage(next)}
              />
            </TableRow>
          </TableFooter>
        )}
      </Table>
    </TableContainer>
  );
}

createRoot(root).render(<People />);
