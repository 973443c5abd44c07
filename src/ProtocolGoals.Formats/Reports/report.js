const filter = document.getElementById('filter');
const search = filter.querySelector('input');
const buttons = [...filter.querySelectorAll('button')];
const rows = [...document.querySelectorAll('#summary tbody tr')];
let kind = '';

function applyFilter() {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const row of rows) {
        const text = [...row.cells].map(cell => cell.textContent).join(' ').toLowerCase();
        const isOfKind = kind === '' || row.dataset.kinds.split(' ').includes(kind);
        const hasWords = words.every(word => text.includes(word));
        row.hidden = !isOfKind || !hasWords;
        document.getElementById(row.dataset.goal).hidden = row.hidden;
    }
    for (const model of document.querySelectorAll('.model')) {
        model.hidden = !model.querySelector('.goal:not([hidden])');
    }
    for (const button of buttons) {
        button.setAttribute('aria-pressed', button.value === kind);
    }
    const shown = rows.filter(row => !row.hidden).length;
    const status = `The filter shows ${shown} of ${rows.length} goals.`;
    document.getElementById('shown').textContent = shown === rows.length ? '' : status;
}

filter.hidden = false;
search.addEventListener('input', applyFilter);
for (const button of buttons) {
    button.addEventListener('click', () => {
        kind = button.value;
        applyFilter();
    });
}

// Nothing can be opened on paper, so all but the search trees are opened for printing.
addEventListener('beforeprint', () => {
    const closed = [...document.querySelectorAll(':is(.goal, .caveat) > details:not([open], .search)')];
    closed.forEach(details => details.open = true);
    addEventListener('afterprint', () => closed.forEach(details => details.open = false), { once: true });
});
